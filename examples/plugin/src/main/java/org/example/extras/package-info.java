/** A kernel, a weighting schema, a task and a test problem, as an outside project writes them. */
package org.example.extras;
