package example;

import io.github.w2bgp.core.Trial;
import java.util.SplittableRandom;

/** A warehouse with random demand, which orders whenever its stock and open orders fall to a threshold. */
final class Warehouse {
    private static final int DELIVERY_DAYS = 5;
    private static final double COST_OF_ORDER = 100;
    private static final double COST_OF_STORING = 0.1;
    private static final double COST_OF_LOST_SALE = 5;

    private Warehouse() {}

    /** Simulates a century or, as a cheap and rough source, a year. */
    static double dailyCost(Trial trial) {
        int days = trial.source().equals("year") ? 365 : 36_500;
        SplittableRandom random = new SplittableRandom(trial.id());
        int[] arriving = new int[days + DELIVERY_DAYS];
        int stock = trial.integer("fill up to");
        int ordered = 0;
        double cost = 0;
        for (int day = 0; day < days; day++) {
            stock += arriving[day];
            ordered -= arriving[day];
            int demand = random.nextInt(21);
            int sold = Math.min(stock, demand);
            stock -= sold;
            cost += COST_OF_STORING * stock + COST_OF_LOST_SALE * (demand - sold);
            if (stock + ordered <= trial.integer("reorder at")) {
                int order = trial.integer("fill up to") - stock - ordered;
                arriving[day + DELIVERY_DAYS] = order;
                ordered += order;
                cost += COST_OF_ORDER;
            }
        }
        return cost / days;
    }
}
