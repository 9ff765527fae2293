package io.github.w2bgp.api.outcome;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class HypervolumeTest {
    @Property(seed = "1", tries = 300)
    void agreesWithInclusionAndExclusion(
            @ForAll @IntRange(min = 1, max = 6) int objectives,
            @ForAll @IntRange(max = 10) int count,
            @ForAll long seed) {
        Random random = new Random(seed);
        double[] reference = random.doubles(objectives, 0.7, 1.3).toArray();
        List<double[]> losses = Stream.generate(
                        () -> random.doubles(objectives, -1, 1).toArray())
                .limit(count)
                .toList();
        double expected = 0;
        for (int subset = 1; subset < (1 << count); subset++) {
            double shared = Integer.bitCount(subset) % 2 == 1 ? 1 : -1;
            for (int axis = 0; axis < objectives; axis++) {
                double worst = -1;
                for (int i = 0; i < count; i++) {
                    worst = ((subset >> i) & 1) == 1 ? Math.max(worst, losses.get(i)[axis]) : worst;
                }
                shared *= Math.max(0, reference[axis] - worst);
            }
            expected += shared;
        }

        assertThat(Hypervolume.of(losses, reference)).isCloseTo(expected, within(1e-10));
    }

    /** Whole numbers bring ties, repeats and points on the reference. */
    @Property(seed = "1", tries = 150)
    void countsTheDominatedCellsOfAGrid(
            @ForAll @IntRange(min = 1, max = 6) int objectives,
            @ForAll @IntRange(max = 40) int count,
            @ForAll long seed) {
        Random random = new Random(seed);
        List<double[]> losses = Stream.generate(
                        () -> random.ints(objectives, 0, 5).asDoubleStream().toArray())
                .limit(count)
                .toList();
        long cells = IntStream.range(0, 1 << (2 * objectives))
                .filter(cell -> losses.stream()
                        .anyMatch(loss ->
                                IntStream.range(0, objectives).allMatch(i -> loss[i] <= ((cell >> (2 * i)) & 3))))
                .count();
        double[] reference = new double[objectives];
        Arrays.fill(reference, 4);

        assertThat(Hypervolume.of(losses, reference)).isEqualTo((double) cells);
    }

    /** The 462 ways to write 6 as six whole numbers dominate all cells but the 462 whose sum is below 6. */
    @Example
    void aLargeFrontInSixObjectivesHasItsCountedVolume() {
        List<double[]> front = IntStream.range(0, 1 << 18)
                .mapToObj(code -> IntStream.range(0, 6)
                        .mapToDouble(i -> (code >> (3 * i)) & 7)
                        .toArray())
                .filter(loss -> Arrays.stream(loss).sum() == 6)
                .toList();

        assertThat(Hypervolume.of(front, new double[] {7, 7, 7, 7, 7, 7})).isEqualTo(Math.pow(7, 6) - 462);
    }

    @Example
    void refusesWhatIsNoVectorOfLosses() {
        double[] reference = {1, 1};
        assertThatThrownBy(() -> Hypervolume.of(List.of(new double[] {0}), reference))
                .hasMessageContaining("[0.0]; it must have a finite number for each objective, 2 in all");
        assertThatThrownBy(() -> Hypervolume.of(List.of(new double[] {0, Double.NaN}), reference))
                .hasMessageContaining("[0.0, NaN]");
        assertThatThrownBy(() -> Hypervolume.of(List.of(), new double[0])).hasMessageContaining("empty");
    }
}
