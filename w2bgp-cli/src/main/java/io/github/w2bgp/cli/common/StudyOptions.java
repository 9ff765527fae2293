package io.github.w2bgp.cli.common;

import io.github.w2bgp.study.Study;
import io.github.w2bgp.study.StudyBuilder;
import io.github.w2bgp.study.StudyFile;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The study that a command works on: a picocli mixin. It takes the first positional argument, and {@code --plugins}. */
public final class StudyOptions {
    @Parameters(index = "0", paramLabel = "STUDY", description = "The study file.")
    private Path path = Path.of("study.yaml");

    @Option(
            names = "--store",
            paramLabel = "FILE|URL",
            description = "Where trials are stored: a file, or a jdbc:postgresql: URL. Default: beside the study file.")
    private Optional<String> store = Optional.empty();

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "The study's name in a PostgreSQL database. Default: from the study file.")
    private Optional<String> name = Optional.empty();

    @Mixin
    private PluginOptions plugins = new PluginOptions();

    @Spec
    private @Nullable CommandSpec spec;

    private @Nullable StudyFile file;

    /** Returns the study file, which is read once. */
    public StudyFile file() {
        if (file == null) {
            file = StudyFile.read(path);
        }
        return file;
    }

    /** Returns the study's name in a shared database. */
    public String name() {
        return name.orElse(file().name());
    }

    /** Returns a builder with all that these options say. */
    public StudyBuilder builder() {
        StudyBuilder builder = Study.builder(file()).name(name()).plugins(plugins::catalog);
        store.ifPresent(builder::store);
        return builder;
    }

    /** Opens the study; the caller closes it. */
    public Study open() {
        return builder().open();
    }

    /** Says so if a store or a name that was typed has no trials, since a typing mistake looks just like a new study. */
    public void noteIfEmpty(Study study) {
        if (store.isPresent() || name.isPresent()) {
            PrintWriter err = Objects.requireNonNull(spec, "picocli injects it")
                    .commandLine()
                    .getErr();
            study.whyEmpty().ifPresent(why -> err.println("Note: " + why));
        }
    }
}
