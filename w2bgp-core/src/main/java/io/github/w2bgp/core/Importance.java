package io.github.w2bgp.core;

/**
 * How much one parameter moves the model's expected result over the whole space.
 *
 * @param parameter the parameter's name
 * @param share its part of the sum of all total effects, from 0 to 1; 0 for every parameter if the model is flat
 * @param totalEffect Sobol's total-effect index: the part of the expected result's variance that involves the
 *     parameter, alone or with others. Where parameters interact, these add up to more than 1
 */
public record Importance(String parameter, double share, double totalEffect) {}
