package io.github.w2bgp.api.space;

/** The map between an interval and [0, 1], linear in the value or in its logarithm. */
record Scale(double low, double high, boolean log) {
    double toUnit(double value) {
        return Checks.tame(log ? (Math.log(value) - Math.log(low)) / logWidth() : (value - low) / (high - low));
    }

    double toValue(double unit) {
        return log ? Math.exp(Math.log(low) + unit * logWidth()) : low + unit * (high - low);
    }

    private double logWidth() {
        return Math.log(high) - Math.log(low);
    }
}
