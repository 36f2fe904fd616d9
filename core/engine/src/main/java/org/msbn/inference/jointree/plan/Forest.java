package org.msbn.inference.jointree.plan;

import java.util.Arrays;
import org.msbn.factor.Components;
import org.msbn.factor.FactorGraph;

/** Components, each of which can be given a tree. Once all are planned it no longer changes, and threads may share it. */
public final class Forest {
    public final Components components;

    /** The variables that have a leaf for a soft finding. */
    public final boolean[] soft;

    /** The place of each variable in its component, once that is planned; else -1. */
    public final int[] placeOfVariable;

    /** Creates a forest with nothing planned. */
    public Forest(Components components, boolean[] soft) {
        this.components = components;
        this.soft = soft;
        placeOfVariable = new int[soft.length];
        Arrays.fill(placeOfVariable, -1);
    }

    /**
     * Numbers the variables of a component and finds its leaves.
     *
     * @param ranks each variable's place in an order of elimination for a graph that includes this component
     */
    public ComponentPlan plan(int component, FactorGraph graph, int[] ranks) {
        int[] variables = components.variablesOf(component);
        long[] keys = new long[variables.length];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = (long) ranks[variables[i]] << Integer.SIZE | variables[i];
        }
        Arrays.sort(keys);
        for (int place = 0; place < keys.length; place++) {
            variables[place] = (int) keys[place];
            placeOfVariable[variables[place]] = place;
        }
        return new ComponentPlan(graph, components.factorsOf(component), variables, placeOfVariable, soft);
    }
}
