package io.github.w2bgp.core.run;

import io.github.w2bgp.core.Trial;
import java.time.Duration;
import java.util.Optional;

/**
 * How far a run has come.
 *
 * @param spent the cost of the study's completed and failed trials, other runs' too
 * @param budget the limit on that cost; infinite if there is none
 * @param running how many trials this run is evaluating
 * @param elapsed the time since this run began
 * @param best the trial with the best result on the ground truth
 */
public record Progress(double spent, double budget, int running, Duration elapsed, Optional<Trial> best) {}
