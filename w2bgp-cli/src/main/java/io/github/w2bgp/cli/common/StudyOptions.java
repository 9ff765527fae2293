package io.github.w2bgp.cli.common;

import io.github.w2bgp.study.Study;
import io.github.w2bgp.study.StudyBuilder;
import io.github.w2bgp.study.StudyFile;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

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
}
