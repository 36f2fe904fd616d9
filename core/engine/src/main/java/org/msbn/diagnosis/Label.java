package org.msbn.diagnosis;

import java.util.Locale;

/** What a node is to a {@link Recommender}: the values of the property {@code MS_label}. Thread-safe. */
public enum Label {
    /** Plays no part. */
    OTHER,
    /** What a diagnosis wants to know. */
    HYPOTHESIS,
    /** A test or symptom that can be observed. */
    INFORMATIONAL,
    /** A symptom that starts troubleshooting when it is observed abnormal. */
    PROBLEM,
    /** A fault that can be inspected, and then repaired. */
    FIXOBS,
    /** A fault that can be repaired, but not inspected. */
    FIXUNOBS,
    /** A fault that only a service call mends. */
    UNFIXABLE,
    /** A setting of the device, which is never recommended. */
    CONFIGURATION;

    /** Returns the label whose name, in lower case, is exactly that text, or else {@link #OTHER}. */
    public static Label of(String text) {
        for (Label label : values()) {
            if (label.text().equals(text)) {
                return label;
            }
        }
        return OTHER;
    }

    /** Returns the name as models spell it, in lower case. */
    public String text() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Tells whether troubleshooting takes such a node for a possible cause of the problem. */
    public boolean isFault() {
        return this == FIXOBS || this == FIXUNOBS || this == UNFIXABLE;
    }
}
