package org.msbn.learning;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.internal.Messages;

/** How arcs are found from cases. Thread-safe. */
public enum StructureMethod {
    /** Tabu search for the graph with the best Bayesian information criterion. Needs no target. */
    SEARCH,
    /** Tree-augmented naive Bayes: the target is a parent of all other nodes, which also form the likeliest tree. */
    TAN,
    /** Naive Bayes: the target is the only parent of all other nodes. */
    NAIVE;

    /**
     * Returns the method called {@code search}, {@code tan} or {@code naive}, in any case.
     *
     * @throws MsbnException {@link ErrorCode#INVALID_ARGUMENT}
     */
    public static StructureMethod named(String name) {
        List<String> names = Stream.of(values())
                .map(method -> method.name().toLowerCase(Locale.ROOT))
                .toList();
        int index = names.indexOf(name.strip().toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new MsbnException(
                    ErrorCode.INVALID_ARGUMENT, Messages.noSuch("Structure learning", "method", name, names));
        }
        return values()[index];
    }
}
