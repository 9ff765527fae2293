package io.github.w2bgp.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.w2bgp.cli.Main;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** What a command printed, and its exit code. */
record Outcome(int code, String out, String err) {
    static Outcome of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] texts = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
        int code = Main.execute(new PrintWriter(out, true), new PrintWriter(err, true), texts);
        return new Outcome(code, out.toString(), err.toString());
    }

    /** Runs a command that must succeed, and returns its output. */
    static String output(Object... arguments) {
        Outcome outcome = of(arguments);
        assertThat(outcome.code()).as(outcome.err()).isZero();
        return outcome.out();
    }

    /** Runs a command that must be refused as bad input, and returns its complaint. */
    static String refusal(Object... arguments) {
        Outcome outcome = of(arguments);
        assertThat(outcome.code()).as(outcome.toString()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).startsWith("w2bgp: ").doesNotContain("\tat ");
        return outcome.err();
    }
}
