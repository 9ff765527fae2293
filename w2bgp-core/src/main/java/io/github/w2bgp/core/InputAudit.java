package io.github.w2bgp.core;

import io.github.w2bgp.api.task.Proposal;
import io.github.w2bgp.api.task.Task;
import io.github.w2bgp.api.task.TaskContext;
import io.github.w2bgp.log.Loggers;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Makes sure that a third party's task or fitter drops no input silently. A task is judged by what it has asked its context
 * for by the time that it first searches. What release 1.0.0 accepted earns a warning, and anything newer is refused.
 * Thread-safe.
 */
final class InputAudit {
    /** What a task can ask its context for. */
    enum Input {
        SOURCES("the cheap sources"),
        EARLIER("the earlier studies"),
        PEERS("the peers and the user's own models"),
        MEMBERS("the members that are named"),
        SEARCH("the search");

        private final String words;

        Input(String words) {
            this.words = words;
        }
    }

    private final Set<Input> unseen = ConcurrentHashMap.newKeySet();

    InputAudit(OptimizerBuilder builder) {
        expect(Input.SOURCES, builder.sources.size() > 1);
        expect(Input.EARLIER, !builder.earlier.isEmpty());
        expect(Input.PEERS, !builder.peers.isEmpty());
        expect(Input.MEMBERS, !builder.members.isEmpty());
    }

    private void expect(Input input, boolean given) {
        if (given) {
            unseen.add(input);
        }
    }

    void saw(Input input) {
        unseen.remove(input);
    }

    /** Returns a task's proposals, having checked that it and the fitter heed what they are given. */
    List<Proposal> propose(Task task, TaskContext context) {
        checkErrors(context);
        unseen.add(Input.SEARCH);
        List<Proposal> proposals = task.propose(context);
        // A task that has not searched, or has no results yet, may still be in a start of its own.
        boolean modelled = context.history().source(0).results().size() >= 2;
        if (modelled && (!unseen.contains(Input.SEARCH) || task.fewestResults() >= 2)) {
            report(task);
        }
        return proposals;
    }

    private void report(Task task) {
        if (unseen.contains(Input.MEMBERS)) {
            throw new IllegalArgumentException(ignoring(task, Input.MEMBERS));
        }
        for (Input input : List.of(Input.SOURCES, Input.EARLIER, Input.PEERS)) {
            if (unseen.remove(input)) {
                Loggers.of(Optimizer.class).warn(ignoring(task, input));
            }
        }
    }

    private static String ignoring(Task task, Input input) {
        return "task '" + task.name() + "' does not use " + input.words + "; leave them out, or choose another task";
    }

    private static void checkErrors(TaskContext context) {
        if (context.fitter().handlesStandardErrors()) {
            return;
        }
        for (int k = 0; k < context.outcomes().size(); k++) {
            if (context.history().outcome(k).results().standardErrors().isPresent()) {
                throw new IllegalArgumentException(
                        "outcome '" + context.outcomes().get(k).name() + "' has standard"
                                + " errors, which this Fitter does not use; see Fitter.handlesStandardErrors, or tell none");
            }
        }
    }
}
