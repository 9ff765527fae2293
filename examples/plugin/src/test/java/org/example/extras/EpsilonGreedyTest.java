package org.example.extras;

import io.github.w2bgp.testkit.TaskContract;

class EpsilonGreedyTest extends TaskContract {}
