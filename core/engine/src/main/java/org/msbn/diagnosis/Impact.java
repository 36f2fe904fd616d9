package org.msbn.diagnosis;

/**
 * What one finding does to a belief. Immutable.
 *
 * @param node the node of the finding
 * @param state its observed state, or the weights of its likelihood as {@code (0.8, 0.2)}
 * @param beliefWithout the belief given all the other findings
 * @param change the belief with this finding, minus that without
 */
public record Impact(String node, String state, double beliefWithout, double change) {}
