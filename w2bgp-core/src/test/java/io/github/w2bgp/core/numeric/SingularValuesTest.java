package io.github.w2bgp.core.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;

class SingularValuesTest {
    @Property(seed = "1", tries = 50)
    void agreeWithEjml(@ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int size) {
        RandomGenerator random = new SplittableRandom(seed);
        double[][] matrix = Stream.generate(() -> random.doubles(size, -1, 1).toArray())
                .limit(size)
                .toArray(double[][]::new);
        double[] expected = SingularOps_DDRM.singularValues(new DMatrixRMaj(matrix));

        SingularValues actual = SingularValues.of(matrix);

        assertThat(IntStream.range(0, size).mapToDouble(actual::value).sorted().toArray())
                .containsExactly(Arrays.stream(expected).sorted().toArray(), within(1e-9));
        double[][] product = Matrices.multiply(actual.rotation(), matrix);
        IntStream.range(0, size).forEach(i -> assertThat(product[i]).containsExactly(actual.rows()[i], within(1e-9)));
    }
}
