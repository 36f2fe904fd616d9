package org.msbn.definition.formula;

import java.util.List;
import org.msbn.network.Table;

/**
 * The table that a formula gives. Immutable.
 *
 * @param dropped the greatest share of a row's results that was outside the states
 * @param warnings sentences for the user: that over 1% was dropped, and that an endless interval was given a width
 */
public record Tabulation(Table table, double dropped, List<String> warnings) {
    /** Copies the warnings. */
    public Tabulation {
        warnings = List.copyOf(warnings);
    }
}
