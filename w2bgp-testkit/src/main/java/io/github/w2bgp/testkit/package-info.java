/**
 * One inheritable test class for each SPI. An empty subclass tests every installed plugin of that kind:
 *
 * <pre>{@code
 * class MyKernelTest extends KernelContract {}
 * }</pre>
 *
 * <p>Properties are seeded, so a run repeats exactly.
 */
@NullMarked
package io.github.w2bgp.testkit;

import org.jspecify.annotations.NullMarked;
