package io.github.w2bgp.cli;

import io.github.w2bgp.cli.common.FileFaults;
import io.github.w2bgp.core.AlreadyRecordedException;
import io.github.w2bgp.study.text.Words;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns what went wrong into a message and an exit code. */
final class Errors {
    private static final int INTERRUPTED = 130;
    // A mistyped command line is quoted back, and may have a database's URL in it.
    private static final Pattern PASSWORD =
            Pattern.compile("(?i)(?<=password=)[^&\\s]+|(?<=://)[^/@\\s]*:[^@\\s]*(?=@)");

    // The libraries name no flag; this is how their messages name a setting.
    private static final Pattern OPTION = Pattern.compile("the option '([a-z-]+)'");

    private Errors() {}

    static int usage(ParameterException mistake) {
        CommandLine command = mistake.getCommandLine();
        PrintWriter err = command.getErr();
        err.println(line(unknownCommand(mistake).orElse(mistake.getMessage())));
        if (command.getParent() == null && !(mistake instanceof UnmatchedArgumentException)) {
            command.usage(err);
            return ExitCode.USAGE;
        }
        UnmatchedArgumentException.printSuggestions(mistake, err);
        err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.USAGE;
    }

    private static Optional<String> unknownCommand(ParameterException mistake) {
        CommandLine command = mistake.getCommandLine();
        return command.getParent() == null
                        && mistake instanceof UnmatchedArgumentException unmatched
                        && !unmatched.isUnknownOption()
                ? Optional.of("unknown command "
                        + Words.quote(unmatched.getUnmatched().get(0)) + "; the known ones are: "
                        + String.join(", ", command.getSubcommands().keySet()))
                : Optional.empty();
    }

    static int failure(Throwable fault, PrintWriter err, boolean verbose) {
        if (verbose) {
            StringWriter trace = new StringWriter();
            fault.printStackTrace(new PrintWriter(trace));
            err.print(redacted(trace.toString()));
        }
        if (fault instanceof InterruptedException) {
            return INTERRUPTED;
        }
        if (fault instanceof OutOfMemoryError) {
            err.println(line("out of memory; allow more, as with JAVA_OPTS=-Xmx8g"));
        } else if (fault instanceof IOException unwritten) {
            err.println(line(FileFaults.describe(unwritten)));
        } else if (fault instanceof AlreadyRecordedException) {
            err.println(line(fault.getMessage() + ", with --replace"));
        } else {
            err.println(line(fault instanceof Error || fault.getMessage() == null ? fault : fault.getMessage()));
        }
        return fault instanceof IllegalArgumentException ? ExitCode.USAGE : ExitCode.SOFTWARE;
    }

    private static String line(@Nullable Object message) {
        return "w2bgp: " + OPTION.matcher(redacted(String.valueOf(message))).replaceAll("--$1");
    }

    private static String redacted(String text) {
        return PASSWORD.matcher(text).replaceAll("***");
    }
}
