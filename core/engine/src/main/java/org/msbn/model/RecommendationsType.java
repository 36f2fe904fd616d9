package org.msbn.model;

import org.msbn.ErrorCode;
import org.msbn.MsbnException;

/**
 * How {@link Recommendations} are ranked. An engine keeps any number, and checks it on getting ready. Immutable.
 *
 * @param number MSBN3's {@code RECOMMENDENUM}
 */
public record RecommendationsType(int number) {
    /** On getting ready, becomes {@link #TROUBLESHOOTING} if a node is labelled a problem, else {@link #ENTROPY}. */
    public static final RecommendationsType DEFAULT = new RecommendationsType(0);
    /** No recommendations. */
    public static final RecommendationsType NONE = new RecommendationsType(1);
    /** By how well an observation tells the states of the hypotheses apart. */
    public static final RecommendationsType ENTROPY = new RecommendationsType(2);
    /** By the expected cost of repair. */
    public static final RecommendationsType TROUBLESHOOTING = new RecommendationsType(3);
    /** By MSBN3's {@code KLDistance}, which resembles mutual information but can be negative. */
    public static final RecommendationsType KL_DISTANCE = new RecommendationsType(4);

    void checkKnown() {
        if (number < DEFAULT.number || number > KL_DISTANCE.number) {
            throw new MsbnException(
                    ErrorCode.UNKNOWN_RECOMMENDATIONS_TYPE,
                    "There is no recommendations type " + number + ". The types are 0 (default), 1 (none), 2 (entropy),"
                            + " 3 (troubleshooting) and 4 (KL distance).");
        }
    }
}
