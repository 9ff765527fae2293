package io.github.w2bgp.cli.study;

import io.github.w2bgp.cli.common.StudyOptions;
import io.github.w2bgp.study.Study;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The {@code run} command. */
@Command(name = "run", description = "Optimize the study's command up to the budget, going on from what is stored.")
public final class RunCommand implements Callable<Integer> {
    @Mixin
    private StudyOptions options = new StudyOptions();

    @Mixin
    private RunOptions run = new RunOptions();

    @Override
    public Integer call() throws InterruptedException {
        try (Study study = run.configure(options.builder()).open()) {
            options.noteIfEmpty(study);
            return run.run(options.file(), study);
        }
    }
}
