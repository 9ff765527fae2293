package org.example.extras;

import io.github.w2bgp.testkit.TaskContract;

class RestartingTest extends TaskContract {}
