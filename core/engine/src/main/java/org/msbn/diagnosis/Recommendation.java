package org.msbn.diagnosis;

/**
 * A node to observe or repair next. Immutable.
 *
 * @param node its name
 * @param value higher is better: a value of information, or minus the expected cost of beginning with this node
 */
public record Recommendation(String node, double value) {}
