/**
 * The dense linear algebra and the local optimizer that fits and searches spend their time in.
 *
 * <p>They are our own for what the libraries lack. EJML's Cholesky factor cannot grow by a row or share its older rows,
 * and its inverse and solves are 2 to 10 times slower at our sizes. Commons Math and Hipparchus have no quasi-Newton
 * method with bounds, and a port of L-BFGS-B takes no limit as tight as the 30 evaluations that a climb gets.
 */
@NullMarked
package io.github.w2bgp.core.numeric;

import org.jspecify.annotations.NullMarked;
