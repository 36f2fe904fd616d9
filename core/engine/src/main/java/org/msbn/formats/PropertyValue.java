package org.msbn.formats;

import java.util.List;

/** The value of a property of a model or a node. Immutable. */
public sealed interface PropertyValue {
    /**
     * The value of a real or an enumerated property. Immutable.
     *
     * @param value the number, or the position of the enumeration's name
     */
    record Real(double value) implements PropertyValue {}

    /**
     * The value of a string property. Immutable.
     *
     * @param value any text
     */
    record Text(String value) implements PropertyValue {}

    /**
     * The value of an array of reals. Immutable.
     *
     * @param values the numbers, perhaps none
     */
    record Reals(List<Double> values) implements PropertyValue {
        /** Copies the list. */
        public Reals {
            values = List.copyOf(values);
        }
    }

    /**
     * The value of an array of strings. Immutable.
     *
     * @param values the texts, perhaps none
     */
    record Texts(List<String> values) implements PropertyValue {
        /** Copies the list. */
        public Texts {
            values = List.copyOf(values);
        }
    }
}
