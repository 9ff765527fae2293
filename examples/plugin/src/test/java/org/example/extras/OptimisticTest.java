package org.example.extras;

import io.github.w2bgp.testkit.SchemaContract;

class OptimisticTest extends SchemaContract {}
