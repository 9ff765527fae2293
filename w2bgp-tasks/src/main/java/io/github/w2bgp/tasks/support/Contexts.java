package io.github.w2bgp.tasks.support;

import io.github.w2bgp.api.model.Kernel;
import io.github.w2bgp.api.task.History;
import io.github.w2bgp.api.task.Recipe;
import io.github.w2bgp.api.task.TaskContext;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;

/** Views of a {@link TaskContext} in which one thing is different, for a step to hand on to another. */
public final class Contexts {
    private Contexts() {}

    /** Returns the context with other trials, such as those since a restart. */
    public static TaskContext withHistory(TaskContext context, History history) {
        return new ForwardingContext(context) {
            @Override
            public History history() {
                return history;
            }

            @Override
            public TaskContext forOutcome(int outcome) {
                return withHistory(context.forOutcome(outcome), history.outcome(outcome));
            }
        };
    }

    /** Returns the context with another number of trials wanted: 0 if only a model is, for predictions. */
    public static TaskContext withCount(TaskContext context, int count) {
        return new ForwardingContext(context) {
            @Override
            public int count() {
                return count;
            }

            @Override
            public TaskContext forOutcome(int outcome) {
                return withCount(context.forOutcome(outcome), count);
            }
        };
    }

    /** Returns the context with other kernels, at least one. */
    public static TaskContext withKernels(TaskContext context, List<Kernel> kernels) {
        Recipe given = context.recipe();
        Recipe recipe = new Recipe(kernels, given.weights(), given.combiner(), given.acquisition());
        return new ForwardingContext(context) {
            @Override
            public Recipe recipe() {
                return recipe;
            }

            @Override
            public TaskContext forOutcome(int outcome) {
                return withKernels(context.forOutcome(outcome), kernels);
            }
        };
    }

    /** Returns the context with other randomness, as each of several threads needs. */
    public static TaskContext withRandom(TaskContext context, RandomGenerator random) {
        return new ForwardingContext(context) {
            @Override
            public RandomGenerator random() {
                return random;
            }

            @Override
            public TaskContext forOutcome(int outcome) {
                return withRandom(context.forOutcome(outcome), random);
            }
        };
    }

    /** Returns the context with another index for each design, so that each of several parties has designs of its own. */
    public static TaskContext withDesigns(TaskContext context, IntUnaryOperator index) {
        return new ForwardingContext(context) {
            @Override
            public List<double[]> design(int own) {
                return context.design(index.applyAsInt(own));
            }

            @Override
            public TaskContext forOutcome(int outcome) {
                return withDesigns(context.forOutcome(outcome), index);
            }
        };
    }
}
