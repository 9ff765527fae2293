package io.github.w2bgp.core.gp;

import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.model.GaussianProcess;
import io.github.w2bgp.api.model.Tangent;
import io.github.w2bgp.core.numeric.Cholesky;
import io.github.w2bgp.core.numeric.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Ordinary kriging. With r the correlations between a point and the observed ones, μ = b + rᵀR⁻¹(y − b) and σ² = s²·(1 −
 * rᵀR⁻¹r + (1 − 1ᵀR⁻¹r)² / 1ᵀR⁻¹1).
 */
final class Kriging implements GaussianProcess {
    // Enough points to fill vector loops, and few enough that a block of their solves stays in the cache.
    private static final int BLOCK = 128;
    private static final int FEWEST_FOR_BLOCK = 12;
    // Rounding can take the variance at an observed point to 0 or below, where log-EI has no slope.
    private static final double LEAST_SHARE = 1e-14;

    private final FactoredPoints observed;
    private final Standardized values;
    private final Regression regression;
    private final double[] meanWeights;
    private final double[] trendWeights;
    private final double trendPrecision;

    Kriging(FactoredPoints observed, Standardized values, Regression regression) {
        this.observed = observed;
        this.values = values;
        this.regression = regression;
        // Believed points agree with the mean, so their weight in it is 0.
        meanWeights = Arrays.copyOf(regression.weights(), observed.size());
        trendWeights = new double[observed.size()];
        Arrays.fill(trendWeights, 1);
        observed.factor().solveLower(trendWeights);
        trendPrecision = Vectors.dot(trendWeights, trendWeights, trendWeights.length);
        observed.factor().solveUpper(trendWeights);
    }

    static Kriging of(FactoredPoints observed, double[] values, double priorCount) {
        Standardized standardized = Standardized.of(values);
        return new Kriging(observed, standardized, Regression.of(observed.factor(), standardized.unit(), priorCount));
    }

    @Override
    public List<Gaussian> predict(List<double[]> points) {
        List<Gaussian> predictions = new ArrayList<>(points.size());
        for (int from = 0; from < points.size(); from += BLOCK) {
            List<double[]> block = points.subList(from, Math.min(points.size(), from + BLOCK));
            if (block.size() < FEWEST_FOR_BLOCK) {
                block.forEach(point -> predictions.add(predictAt(point)));
            } else {
                predictBlock(block, predictions);
            }
        }
        return predictions;
    }

    private void predictBlock(List<double[]> points, List<Gaussian> predictions) {
        int count = points.size();
        Covariance covariance = observed.covariance();
        double[][] columns = covariance.metric().columns(points);
        double[][] distances = Scratch.get().distances(columns.length, count);
        double[][] r = Scratch.get().block(observed.size(), BLOCK);
        double[] offset = new double[count];
        double[] trendShare = new double[count];
        double[] explained = new double[count];
        for (int i = 0; i < observed.size(); i++) {
            covariance.correlations(observed.points().get(i), columns, count, distances, r[i]);
            Vectors.addScaled(offset, meanWeights[i], r[i], count);
            Vectors.addScaled(trendShare, trendWeights[i], r[i], count);
        }
        observed.factor().solveLower(r, count);
        for (int i = 0; i < observed.size(); i++) {
            Vectors.addProducts(explained, r[i], r[i], count);
        }
        for (int p = 0; p < count; p++) {
            predictions.add(gaussian(offset[p], share(explained[p], trendShare[p])));
        }
    }

    @Override
    public Gaussian predictAt(double[] point) {
        int n = observed.size();
        double[] r = new double[n];
        observed.covariance()
                .correlations(point, observed.columns(), n, Scratch.get().distances(point.length, n), r);
        double offset = Vectors.dot(meanWeights, r, n);
        double trendShare = Vectors.dot(trendWeights, r, n);
        observed.factor().solveLower(r);
        return gaussian(offset, share(Vectors.dot(r, r, n), trendShare));
    }

    @Override
    public Tangent tangent(double[] point) {
        int n = observed.size();
        Covariance covariance = observed.covariance();
        double[][] distances = Scratch.get().distances(point.length, n);
        double[][] derivatives = Scratch.get().derivatives(point.length, n);
        double[] r = new double[n];
        covariance.correlations(point, observed.columns(), n, distances, r);
        covariance.kernel().derivatives(distances, n, r, derivatives);
        double offset = Vectors.dot(meanWeights, r, n);
        double trendShare = Vectors.dot(trendWeights, r, n);
        observed.factor().solveLower(r);
        double share = share(Vectors.dot(r, r, n), trendShare);
        Gaussian prediction = gaussian(offset, share);

        // r becomes −½·∂share/∂r.
        observed.factor().solveUpper(r);
        Vectors.addScaled(r, (1 - trendShare) / trendPrecision, trendWeights, n);
        double deviationRate = share > LEAST_SHARE ? -prediction.deviation() / share : 0;
        double[] meanGradient = new double[point.length];
        double[] deviationGradient = new double[point.length];
        for (int i = 0; i < point.length; i++) {
            if (covariance.metric().unordered(i)) {
                continue;
            }
            double[] column = observed.columns()[i];
            double[] derivative = derivatives[i];
            double x = point[i];
            double mean = 0;
            double deviation = 0;
            for (int p = 0; p < n; p++) {
                double slope = derivative[p] * Math.copySign(1.0, x - column[p]);
                mean += meanWeights[p] * slope;
                deviation += r[p] * slope;
            }
            meanGradient[i] = values.scale() * mean / covariance.lengthscales()[i];
            deviationGradient[i] = deviationRate * deviation / covariance.lengthscales()[i];
        }
        return new Tangent(prediction, meanGradient, deviationGradient);
    }

    /** Uses Dubrule's identities, in which the trend is estimated again without the point. */
    @Override
    public List<Gaussian> leaveOneOut(List<double[]> points) {
        double[][] inverse = Cholesky.triangle(observed.size());
        observed.factor().invert(inverse);
        boolean[] used = new boolean[values.unit().length];
        List<Gaussian> predictions = new ArrayList<>(points.size());
        for (double[] point : points) {
            int i = 0;
            while (i < used.length
                    && (used[i] || !Arrays.equals(observed.points().get(i), point))) {
                i++;
            }
            if (i == used.length || used.length == 1) {
                Gaussian unseen = predictAt(point);
                predictions.add(new Gaussian(unseen.mean(), Math.hypot(unseen.deviation(), noise())));
            } else {
                used[i] = true;
                double precision = inverse[i][i] - trendWeights[i] * trendWeights[i] / trendPrecision;
                predictions.add(
                        gaussian(values.unit()[i] - regression.trend() - meanWeights[i] / precision, 1 / precision));
            }
        }
        return predictions;
    }

    private double share(double explained, double trendShare) {
        return Math.max(LEAST_SHARE, 1 - explained + (1 - trendShare) * (1 - trendShare) / trendPrecision);
    }

    private Gaussian gaussian(double offset, double varianceShare) {
        return new Gaussian(
                values.centre() + values.scale() * (regression.trend() + offset),
                values.scale() * Math.sqrt(regression.variance() * varianceShare));
    }

    @Override
    public double logLikelihood() {
        return regression.logLikelihood() - values.unit().length * Math.log(values.scale());
    }

    @Override
    public double[] lengthscales() {
        return observed.covariance().lengthscales().clone();
    }

    @Override
    public double noise() {
        return values.scale()
                * Math.sqrt(regression.variance() * observed.covariance().nugget());
    }

    @Override
    public GaussianProcess believing(List<double[]> points) {
        return points.isEmpty() ? this : new Kriging(observed.plusExact(points), values, regression);
    }
}
