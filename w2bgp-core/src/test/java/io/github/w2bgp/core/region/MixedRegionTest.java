package io.github.w2bgp.core.region;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.w2bgp.api.space.Constraint;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import java.math.BigDecimal;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MixedRegionTest {
    @Property(tries = 200, seed = "1")
    void everyPointIsFeasibleAndItsOwnNearest(@ForAll long seed) {
        SearchSpace space = feasibleSpace(new SplittableRandom(seed));
        Region region = Region.of(space);
        for (double[] unit : Spaces.probes(region, 10)) {
            Point point = space.decode(unit);
            assertThat(space.contains(point)).as("%s in %s", point, space).isTrue();
            assertThat(region.nearest(unit).orElseThrow())
                    .as("%s in %s", point, space)
                    .containsExactly(unit);
        }
    }

    @Test
    void theSameSeedGivesTheSamePoints() {
        SearchSpace space = feasibleSpace(new SplittableRandom(3));
        assertThat(Spaces.probes(Region.of(space), 20)).containsExactlyElementsOf(Spaces.probes(Region.of(space), 20));
    }

    /** Returns parameters of every kind, under constraints that pass through or near one of their points. */
    private static SearchSpace feasibleSpace(SplittableRandom random) {
        SearchSpace.Builder builder = SearchSpace.builder();
        int dimension = random.nextInt(2, 9);
        for (int i = 0; i < dimension; i++) {
            double size = Math.pow(10, random.nextInt(-2, 3));
            switch (random.nextInt(8)) {
                case 0 -> builder.logReal("x" + i, 1e-5 * size, size);
                case 1 -> builder.integer("x" + i, -3, 8);
                case 2 -> builder.stepped("x" + i, 0, 1, 0.05);
                case 3 -> builder.values("x" + i, 0.5, 1, 10, 100);
                case 4 -> builder.real("x" + i, 20, 90);
                case 5 -> builder.values("x" + i, random.nextInt(2));
                default -> builder.real("x" + i, -size, size);
            }
        }
        Point known =
                builder.build().decode(random.doubles(dimension, -0.1, 1.1).toArray());
        for (int c = random.nextInt(4); c >= 0; c--) {
            Map<String, Double> terms = new TreeMap<>();
            random.ints(random.nextInt(1, 6), 0, dimension)
                    .forEach(i -> terms.put("x" + i, random.nextInt(1, 7) / (random.nextBoolean() ? 2.0 : -2.0)));
            double sum = terms.keySet().stream()
                    .map(name -> BigDecimal.valueOf(terms.get(name)).multiply(BigDecimal.valueOf(known.real(name))))
                    .reduce(BigDecimal.ZERO, BigDecimal::add)
                    .doubleValue();
            builder.constraint(
                    random.nextInt(4) == 0
                            ? new Constraint(terms, Constraint.Relation.EQUAL, sum)
                            : new Constraint(terms, Constraint.Relation.AT_MOST, sum + random.nextInt(2)));
        }
        return builder.build();
    }
}
