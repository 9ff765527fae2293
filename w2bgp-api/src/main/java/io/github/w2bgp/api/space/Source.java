package io.github.w2bgp.api.space;

import java.io.Serializable;

/**
 * One way to evaluate a point. The first source of a study is the ground truth; the others approximate it.
 *
 * @param name the name, unique within a study
 * @param cost what one evaluation takes from the budget; positive
 */
public record Source(String name, double cost) implements Serializable {
    /** The only source of a study that declares none. Its name is empty and it costs 1. */
    public static final Source DEFAULT = new Source("", 1);

    /** Checks the cost. */
    public Source {
        if (!(cost > 0) || Double.isInfinite(cost)) {
            throw new IllegalArgumentException(
                    "source '" + name + "': cost is " + Numbers.format(cost) + "; it must be a finite number above 0");
        }
    }
}
