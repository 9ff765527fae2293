package io.github.w2bgp.tasks;

import io.github.w2bgp.testkit.TaskContract;

class TasksTest extends TaskContract {}
