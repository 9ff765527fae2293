package org.example.extras;

import io.github.w2bgp.testkit.ProblemContract;

class BoothTest extends ProblemContract {}
