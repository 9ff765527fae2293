package io.github.w2bgp.cli.study;

import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.cli.common.StudyCommand;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.study.Study;
import io.github.w2bgp.study.definition.Definition;
import io.github.w2bgp.study.text.NumberStyle;
import io.github.w2bgp.study.text.Words;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code tell} command. */
@Command(name = "tell", description = "Record how a trial ended.")
public final class TellCommand extends StudyCommand {
    @Parameters(index = "1", paramLabel = "TRIAL", description = "The trial's number.")
    private long id;

    @Parameters(index = "2", arity = "0..1", paramLabel = "VALUE", description = "The result. NaN or inf is a failure.")
    private Optional<String> value = Optional.empty();

    @Option(names = "--failed", description = "It gave no result; suggestions will steer away from its point.")
    private boolean failed;

    @Option(names = "--abandoned", description = "It was given up; nothing is held against its point.")
    private boolean abandoned;

    @Option(names = "--reason", paramLabel = "TEXT", description = "Why it failed or was abandoned.")
    private Optional<String> reason = Optional.empty();

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "A parameter's value as it was really run; repeatable.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Option(names = "--replace", description = "Correct a trial that has already ended.")
    private boolean replace;

    @Override
    protected void run(Study study, PrintWriter out, PrintWriter err) {
        if (Stream.of(value.isPresent(), failed, abandoned)
                        .filter(given -> given)
                        .count()
                != 1) {
            throw new IllegalArgumentException("give one of a VALUE, --failed and --abandoned");
        }
        if (value.filter(text -> text.startsWith("--")).isPresent()) {
            throw new IllegalArgumentException(
                    "unknown option " + Words.quote(value.get()) + "; see 'w2bgp tell --help'");
        }
        Trial trial = study.trial(id);
        Trial ended = ended(trial.withPoint(asRun(trial.point(), study.definition())));
        err.println("Recorded " + (replace ? study.replace(ended) : tell(study, ended)));
        if (!settings.isEmpty()) {
            study.definition()
                    .departures(ended.point())
                    .forEach(departure -> err.println("Note: " + departure + "; kept as data"));
        }
    }

    private Trial tell(Study study, Trial ended) {
        if (ended.value().isPresent()) {
            return study.tell(ended, ended.value().getAsDouble());
        }
        return abandoned ? study.abandon(ended, ended.reason()) : study.fail(ended, ended.reason());
    }

    private Trial ended(Trial trial) {
        if (value.isEmpty()) {
            String why = reason.orElse("told by hand");
            return failed ? trial.asFailed(why) : trial.asAbandoned(why);
        }
        if (NumberStyle.isNotFinite(value.get())) {
            return trial.asFailed(reason.orElse("the result is " + value.get()));
        }
        if (reason.isPresent()) {
            throw new IllegalArgumentException("a result keeps no --reason; that goes with --failed or --abandoned");
        }
        return trial.withValue(number("the result", value.get()));
    }

    private Point asRun(Point suggested, Definition definition) {
        Point point = suggested;
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            String name = setting.getKey();
            if (!definition.parameterNames().contains(name)) {
                throw new IllegalArgumentException("there is no parameter " + Words.quote(name) + "; "
                        + Words.remedy(name, definition.parameterNames()));
            }
            boolean numeric = suggested.get(name) instanceof Number;
            point = point.with(name, numeric ? (Object) number(name, setting.getValue()) : setting.getValue());
        }
        return point;
    }

    private static double number(String what, String text) {
        return NumberStyle.UNKNOWN
                .read(text)
                .orElseThrow(() -> new IllegalArgumentException(
                        what + " is " + Words.quote(text) + "; it must be a number, such as 1250, -0.5 or 3e-4"));
    }
}
