package io.github.w2bgp.core;

import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.model.Surrogate;
import io.github.w2bgp.api.space.Constraint;
import io.github.w2bgp.api.space.Parameter;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.core.region.Region;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Estimates Sobol's total-effect indices of a model's mean f by Jansen's formula: E[(f(x) − f(x′))²] / 2·Var f, where x′
 * is x with one coordinate drawn again.
 */
final class SobolTotalEffects {
    private static final int PREDICTIONS = 16_384;
    private static final int FEWEST_SAMPLES = 64;
    // A spread of the mean below this part of its size is rounding.
    private static final double FLAT = 1e-13;

    private final Region region;
    private final Surrogate model;
    private final List<double[]> samples;
    private final List<double[]> redrawn;
    private final double[] means;

    SobolTotalEffects(Region region, Surrogate model) {
        this.region = region;
        this.model = model;
        int count = Math.max(FEWEST_SAMPLES, PREDICTIONS / (region.space().dimension() + 1));
        // Fixed seeds: the same model always gives the same answer.
        RandomGenerator random = new SplittableRandom(0);
        List<double[]> canonical = region.sample(count, random);
        samples = canonical.stream().map(point -> filled(point, random)).toList();
        redrawn = new ArrayList<>(samples);
        Collections.shuffle(redrawn, new Random(0));
        means = model.predict(canonical).stream().mapToDouble(Gaussian::mean).toArray();
    }

    /** Draws values for the inactive parameters, which they take when a move makes them active. */
    private double[] filled(double[] point, RandomGenerator random) {
        SearchSpace space = region.space();
        boolean[] active = space.active(point);
        double[] filled = point.clone();
        for (int i = 0; i < filled.length; i++) {
            Parameter parameter = space.parameters().get(i);
            Object fixed = space.fixed().get(parameter.name());
            if (!active[i]) {
                filled[i] = fixed == null ? parameter.snap(random.nextDouble()) : parameter.encode(fixed);
            }
        }
        return filled;
    }

    /** Returns every parameter, the most important first. */
    List<Importance> ranking() {
        List<Parameter> parameters = region.space().parameters();
        double spread = spread();
        double[] effects = new double[parameters.size()];
        if (spread > 0) {
            Arrays.setAll(effects, i -> effect(i, spread));
        }
        double sum = Arrays.stream(effects).sum();
        return IntStream.range(0, effects.length)
                .mapToObj(i -> new Importance(
                        parameters.get(i).name(), sum > 0 ? effects[i] / sum : 0, Math.min(1, effects[i])))
                .sorted(Comparator.comparingDouble(Importance::share).reversed())
                .toList();
    }

    /** Returns the standard deviation of the means, without squaring a number that may be huge or tiny. */
    private double spread() {
        double size = Arrays.stream(means).map(Math::abs).max().orElse(0);
        if (size == 0) {
            return 0;
        }
        double centre = Arrays.stream(means).map(mean -> mean / size).average().orElseThrow();
        double relative = Math.sqrt(Arrays.stream(means)
                .map(mean -> Math.pow(mean / size - centre, 2))
                .average()
                .orElseThrow());
        return relative > FLAT ? relative * size : 0;
    }

    private double effect(int coordinate, double spread) {
        Function<double[], Optional<double[]>> admission = admission(coordinate);
        List<Integer> origins = new ArrayList<>();
        List<double[]> moved = new ArrayList<>();
        for (int s = 0; s < samples.size(); s++) {
            Optional<double[]> admitted = admission.apply(moved(s, coordinate));
            if (admitted.isPresent()) {
                origins.add(s);
                moved.add(region.space().canonical(admitted.get()));
            }
        }
        List<Gaussian> predictions = model.predict(moved);
        return IntStream.range(0, moved.size())
                .mapToDouble(m -> Math.pow((predictions.get(m).mean() - means[origins.get(m)]) / spread, 2) / 2)
                .average()
                .orElse(0);
    }

    /**
     * Returns what becomes of a point after one coordinate has moved. If it breaks an inequality it is dropped, since a
     * repair would move other parameters and credit their effect to this one. An equality leaves no such choice.
     */
    private Function<double[], Optional<double[]>> admission(int coordinate) {
        SearchSpace space = region.space();
        String name = space.parameters().get(coordinate).name();
        List<Constraint> binding = space.constraints().stream()
                .filter(constraint -> constraint.coefficients().containsKey(name))
                .toList();
        if (binding.stream().anyMatch(constraint -> constraint.relation() == Constraint.Relation.EQUAL)) {
            return region::nearest;
        }
        if (binding.isEmpty() && space.generalConstraints().isEmpty()) {
            return Optional::of;
        }
        Predicate<double[]> feasible = point -> space.satisfies(space.decode(point));
        // A general constraint may be an equality too, which shows in that hardly a move keeps to it.
        boolean tight = !space.generalConstraints().isEmpty()
                && IntStream.range(0, FEWEST_SAMPLES)
                        .filter(s -> samples.get(s)[coordinate] != redrawn.get(s)[coordinate])
                        .mapToObj(s -> moved(s, coordinate))
                        .noneMatch(feasible);
        return tight ? region::nearest : point -> Optional.of(point).filter(feasible);
    }

    private double[] moved(int sample, int coordinate) {
        double[] point = samples.get(sample).clone();
        point[coordinate] = redrawn.get(sample)[coordinate];
        return point;
    }
}
