package io.github.w2bgp.tasks;

import io.github.w2bgp.testkit.MemberContract;

class MembersTest extends MemberContract {}
