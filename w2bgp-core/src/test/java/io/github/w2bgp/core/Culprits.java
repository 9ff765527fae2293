package io.github.w2bgp.core;

import io.github.w2bgp.api.ensemble.SurrogateCombiner;
import io.github.w2bgp.api.ensemble.WeightingSchema;
import io.github.w2bgp.api.model.Kernel;
import io.github.w2bgp.api.plugin.Plugin;
import io.github.w2bgp.api.problem.TestProblem;
import io.github.w2bgp.api.search.Acquisition;
import io.github.w2bgp.api.task.Task;

/** Plugins named "culprit" whose one method a test writes as a lambda. */
final class Culprits {
    private Culprits() {}

    interface Named extends Plugin {
        @Override
        default String name() {
            return "culprit";
        }

        @Override
        default String description() {
            return "for a test";
        }
    }

    interface CulpritKernel extends Kernel, Named {}

    interface CulpritSchema extends WeightingSchema, Named {}

    interface CulpritCombiner extends SurrogateCombiner, Named {}

    interface CulpritAcquisition extends Acquisition, Named {}

    interface CulpritProblem extends TestProblem, Named {}

    interface CulpritTask extends Task, Named {}
}
