package org.example.extras;

import io.github.w2bgp.testkit.KernelContract;

class RationalQuadraticTest extends KernelContract {}
