package io.github.w2bgp.tasks.score;

import io.github.w2bgp.api.ensemble.Belief;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.model.Surrogate;
import io.github.w2bgp.api.outcome.Outcome;
import io.github.w2bgp.api.outcome.Pareto;
import io.github.w2bgp.api.outcome.TradeOffContext;
import io.github.w2bgp.api.search.Forecast;
import io.github.w2bgp.api.search.Score;
import io.github.w2bgp.api.task.History;
import io.github.w2bgp.api.task.Observation;
import io.github.w2bgp.api.task.TaskContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The worth of a point with several objectives, a value to match, or limits: the improvement on the feasible front, times
 * the probability of being within the limits (Gardner and others, 2014). While no trial is within them, it is that
 * probability alone (Gelbart, Snoek and Adams, 2014). All is in logarithms.
 */
final class OutcomeScore {
    // The front and, since noise may have misplaced them, the results just behind it.
    private static final int FEWEST_CONTENDERS = 60;
    private static final int MOST_CONTENDERS = 1000;
    // Below the logarithm of any positive double.
    private static final double NO_GAIN = -800;

    private final TaskContext context;
    private final List<OutcomeModel> models;
    private final int[] objectives;

    OutcomeScore(TaskContext context, Function<TaskContext, Belief> beliefs) {
        this.context = context;
        models = OutcomeModel.of(context, beliefs);
        objectives = IntStream.range(0, models.size())
                .filter(m -> models.get(m).wanted().isObjective())
                .toArray();
    }

    Score score() {
        List<double[]> front = front();
        ToDoubleFunction<Forecast> improvement = front.isEmpty() ? forecast -> 0 : improvement(front);
        List<Surrogate> surrogates = new ArrayList<>(
                models.stream().map(model -> model.belief().consensus()).toList());
        FailurePenalty.classifier(context).ifPresent(surrogates::add);
        return new Score(surrogates, forecast -> {
            List<Gaussian> predictions = forecast.predictions();
            double worth = improvement.applyAsDouble(forecast);
            for (int m = 0; m < predictions.size(); m++) {
                worth += m < models.size()
                        ? models.get(m).logProbabilityWithin(predictions.get(m))
                        : FailurePenalty.logPenalty(predictions.get(m));
            }
            return worth;
        });
    }

    /** Returns the losses to improve on. Running trials count with what they are expected to give. */
    private List<double[]> front() {
        List<Observation> trials = contenders();
        List<double[]> values = models.stream()
                .map(model -> model.values(trials, context.noisy()))
                .toList();
        List<double[]> feasible = IntStream.range(0, trials.size())
                .filter(i -> IntStream.range(0, models.size())
                        .allMatch(m -> models.get(m).wanted().allows(values.get(m)[i])))
                .mapToObj(i -> Arrays.stream(objectives)
                        .mapToDouble(m -> models.get(m).wanted().loss(values.get(m)[i]))
                        .toArray())
                .toList();
        return Pareto.front(feasible, losses -> losses);
    }

    private List<Observation> contenders() {
        History history = context.history().source(0);
        List<Observation> completed =
                history.filter(trial -> trial.value().isPresent()).observations();
        double[] ranks = ParetoRanking.of(context.outcomes(), history).values();
        long front = Arrays.stream(ranks).filter(rank -> rank == 0).count();
        Stream<Observation> best = IntStream.range(0, ranks.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> ranks[i]))
                .limit(Math.min(MOST_CONTENDERS, Math.max(FEWEST_CONTENDERS, front)))
                .map(completed::get);
        return Stream.concat(best, history.filter(Observation::isPending).observations().stream())
                .toList();
    }

    private ToDoubleFunction<Forecast> improvement(List<double[]> front) {
        if (context.tradeOff().isEmpty()) {
            return logOfAcquisition(front.get(0)[0]);
        }
        List<Outcome> wanted =
                Arrays.stream(objectives).mapToObj(m -> models.get(m).wanted()).toList();
        ToDoubleFunction<List<Gaussian>> rule =
                context.tradeOff().get().prepare(new Context(wanted, front, context.random()));
        return forecast -> {
            Gaussian[] predictions = new Gaussian[objectives.length];
            Arrays.setAll(predictions, j -> forecast.predictions().get(objectives[j]));
            return rule.applyAsDouble(Arrays.asList(predictions));
        };
    }

    /**
     * An acquisition's gain is its score less that of a certain incumbent. Where the latter is −∞, the score is a
     * logarithm already.
     */
    private ToDoubleFunction<Forecast> logOfAcquisition(double incumbent) {
        ToDoubleBiFunction<double[], Gaussian> worth =
                AcquisitionScore.worth(context, models.get(0).belief(), incumbent);
        Gaussian certain = new Gaussian(incumbent, 0);
        return forecast -> {
            double score =
                    worth.applyAsDouble(forecast.point(), forecast.predictions().get(0));
            double baseline = worth.applyAsDouble(forecast.point(), certain);
            if (baseline == Double.NEGATIVE_INFINITY) {
                return score;
            }
            return score > baseline ? Math.log(score - baseline) : NO_GAIN + score - baseline;
        };
    }

    private record Context(List<Outcome> objectives, List<double[]> front, RandomGenerator random)
            implements TradeOffContext {}
}
