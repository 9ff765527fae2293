package io.github.w2bgp.acquisitions;

import io.github.w2bgp.testkit.AcquisitionContract;

class AcquisitionsTest extends AcquisitionContract {}
