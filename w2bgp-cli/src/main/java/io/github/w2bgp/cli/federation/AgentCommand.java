package io.github.w2bgp.cli.federation;

import io.github.w2bgp.cli.common.FederationOptions;
import io.github.w2bgp.cli.common.StudyOptions;
import io.github.w2bgp.cli.study.RunOptions;
import io.github.w2bgp.federation.agent.Agent;
import io.github.w2bgp.federation.agent.AgentBuilder;
import io.github.w2bgp.study.Study;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code agent} command. */
@Command(
        name = "agent",
        description = "As run, within a federation. A study without a command only answers peers, until stopped.")
public final class AgentCommand implements Callable<Integer> {
    @Mixin
    private StudyOptions options = new StudyOptions();

    @Mixin
    private RunOptions run = new RunOptions();

    @Mixin
    private FederationOptions federation = new FederationOptions();

    @Option(
            names = "--deviation-floor",
            paramLabel = "VALUE",
            description = "The least deviation to answer, in the objective's units. Default: 0.")
    private Optional<Double> deviationFloor = Optional.empty();

    @Option(
            names = "--query-budget",
            paramLabel = "POINTS",
            description = "The most points to answer for each peer. Default: no limit.")
    private Optional<Long> queryBudget = Optional.empty();

    @Option(names = "--stay", description = "Go on answering peers after the run, until stopped.")
    private boolean stay;

    private Optional<Agent> joined = Optional.empty();

    @Override
    public Integer call() throws InterruptedException {
        AgentBuilder builder = federation.agent();
        deviationFloor.ifPresent(builder::deviationFloor);
        queryBudget.ifPresent(builder::queryBudget);
        try (Study study = open(builder);
                Agent agent = join(study, builder)) {
            // On Ctrl-C the peers should hear at once, rather than wait for a timeout.
            Runtime.getRuntime().addShutdownHook(new Thread(agent::close, "w2bgp-leave"));
            return work(study, agent);
        }
    }

    private Study open(AgentBuilder builder) {
        return run.configure(options.builder())
                .optimizer(optimizer -> {
                    joined = Optional.of(builder.join(optimizer));
                    return joined.get().optimizer();
                })
                .open();
    }

    private Agent join(Study study, AgentBuilder builder) {
        builder.answerFrom(study::trials);
        // A study builds its optimizer, and so joins, when it is first asked for one.
        study.snapshot();
        return joined.orElseThrow();
    }

    private int work(Study study, Agent agent) throws InterruptedException {
        Logger log = LoggerFactory.getLogger(AgentCommand.class);
        if (!options.file().hasCommand()) {
            log.info("answering peers until stopped; get trials with 'ask --coordinator URL', and 'tell' as usual");
            agent.await();
            return ExitCode.OK;
        }
        int code = run.run(options.file(), study);
        if (stay) {
            log.info("answering peers until stopped");
            agent.await();
        }
        return code;
    }
}
