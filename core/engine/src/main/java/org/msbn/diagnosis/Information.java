package org.msbn.diagnosis;

/**
 * What observing a node would tell about another. Immutable.
 *
 * @param node the node to observe
 * @param bits the mutual information of the two, given the findings
 */
public record Information(String node, double bits) {}
