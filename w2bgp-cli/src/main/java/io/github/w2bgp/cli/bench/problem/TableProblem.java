package io.github.w2bgp.cli.bench.problem;

import io.github.w2bgp.api.outcome.Outcome;
import io.github.w2bgp.api.problem.Problem;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.api.space.Source;
import io.github.w2bgp.cli.bench.problem.TableRoles.Kind;
import io.github.w2bgp.cli.bench.problem.TableRoles.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Finished experiments replayed as a problem. A point that the table lacks gets the results of the nearest that it has;
 * one that it has several times gets one of its first objective's values at random, and the mean of each other outcome.
 */
public final class TableProblem implements Problem {
    private final SearchSpace space;
    private final Map<Point, List<Map<String, Double>>> rows;
    private final List<Role> roles;
    private final Role objective;
    private final List<Role> sources = new ArrayList<>();
    private final double[] feasibleValues;

    /** Takes each point's rows, which hold a number for each role's heading. */
    TableProblem(SearchSpace space, Map<Point, List<Map<String, Double>>> rows, List<Role> roles) {
        this.space = space;
        this.rows = rows;
        this.roles = roles;
        objective = roles.stream().filter(Role::isObjective).findFirst().orElseThrow();
        sources.add(objective);
        roles.stream().filter(role -> role.kind() == Kind.CHEAP).forEach(sources::add);
        feasibleValues = rows.keySet().stream()
                .filter(point -> roles.stream().allMatch(role -> role.allows(mean(point, role))))
                .mapToDouble(point -> value(point, 0))
                .sorted()
                .toArray();
        if (feasibleValues.length == 0) {
            throw new IllegalArgumentException("no row of the table is within the limits; widen them");
        }
    }

    /** Returns the table's distinct points. */
    public List<Point> points() {
        return List.copyOf(rows.keySet());
    }

    /** Returns the mean, over points in the order tried, of log₁₀ of the best one's rank so far. Ties share the best rank. */
    public double rankArea(List<Point> tried) {
        int better = feasibleValues.length;
        double sum = 0;
        for (Point point : tried) {
            double value = value(point, 0);
            while (better > 0 && feasibleValues[better - 1] >= value) {
                better--;
            }
            sum += Math.log10(1.0 + better);
        }
        return sum / tried.size();
    }

    @Override
    public SearchSpace space() {
        return space;
    }

    @Override
    public double minimum() {
        return feasibleValues[0];
    }

    @Override
    public List<Source> sources() {
        return sources.size() == 1
                ? List.of(Source.DEFAULT)
                : sources.stream()
                        .map(role -> new Source(role.heading(), role.isObjective() ? 1 : role.number()))
                        .toList();
    }

    @Override
    public boolean noisy() {
        return rows.values().stream().anyMatch(replicates -> replicates.size() > 1);
    }

    @Override
    public double value(Point point, int source) {
        return sign() * mean(point, sources.get(source));
    }

    @Override
    public double evaluate(Point point, int source, RandomGenerator random) {
        double[] values = cells(point, sources.get(source));
        return sign() * values[random.nextInt(values.length)];
    }

    /** A limit is an outcome of its own, so that a column may be limited and an objective too. */
    @Override
    public List<Outcome> outcomes() {
        List<Outcome> outcomes = new ArrayList<>();
        for (Role role : furtherRoles()) {
            outcomes.add(
                    switch (role.kind()) {
                        case AT_MOST -> Outcome.recorded(name(role)).atMost(role.number());
                        case AT_LEAST -> Outcome.recorded(name(role)).atLeast(role.number());
                        case MAX -> Outcome.maximize(name(role));
                        default -> Outcome.minimize(name(role));
                    });
        }
        return outcomes;
    }

    @Override
    public Map<String, Double> measure(Point point, int source) {
        Map<String, Double> measured = new LinkedHashMap<>();
        furtherRoles().forEach(role -> measured.put(name(role), mean(point, role)));
        return measured;
    }

    private List<Role> furtherRoles() {
        return roles.stream()
                .filter(role -> role.isLimit() || (role.isObjective() && !role.equals(objective)))
                .toList();
    }

    private static String name(Role role) {
        return role.heading() + " (" + role.kind() + ")";
    }

    private int sign() {
        return objective.kind() == Kind.MAX ? -1 : 1;
    }

    private double mean(Point point, Role role) {
        return Arrays.stream(cells(point, role)).average().orElseThrow();
    }

    private double[] cells(Point point, Role role) {
        List<Map<String, Double>> exact = rows.get(point);
        return (exact == null ? nearest(point) : exact)
                .stream()
                        .mapToDouble(row -> row.getOrDefault(role.heading(), Double.NaN))
                        .toArray();
    }

    private List<Map<String, Double>> nearest(Point point) {
        double[] wanted = space.encode(point);
        return Collections.min(rows.entrySet(), Comparator.comparingDouble(row -> {
                    double[] unit = space.encode(row.getKey());
                    return IntStream.range(0, unit.length)
                            .mapToDouble(i -> Math.pow(unit[i] - wanted[i], 2))
                            .sum();
                }))
                .getValue();
    }
}
