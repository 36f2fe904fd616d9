package org.msbn.diagnosis;

/**
 * A node's label and costs. Only troubleshooting reads the costs. Immutable.
 *
 * @param label the property {@code MS_label}
 * @param observeCost the property {@code MS_cost_observe}, or 0
 * @param fixCost the property {@code MS_cost_fix}, or 0
 */
public record Role(Label label, double observeCost, double fixCost) {
    /** Returns a role without costs. */
    public static Role of(Label label) {
        return new Role(label, 0, 0);
    }
}
