package org.msbn.diagnosis;

import java.util.List;
import java.util.Optional;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.inference.Posterior;
import org.msbn.internal.Messages;
import org.msbn.network.Findings;

/** Finds out why evidence is impossible. Thread-safe, on posteriors that are not shared. */
public final class Conflicts {
    private Conflicts() {}

    /**
     * Returns, if a posterior's findings are impossible, a minimal part of them that is: without any one of its
     * findings the rest of that part is possible. It has no findings if the tables alone allow no case. Naming k of n
     * findings takes about 2k log(n/k) + 2k propagations. Where a trial with fewer findings is too large for inference,
     * the part may keep some that it does not need. The posterior keeps its findings.
     */
    public static Optional<Findings> find(Posterior posterior) {
        return posterior.isImpossible() ? Optional.of(ConflictSearch.of(posterior)) : Optional.empty();
    }

    /**
     * Refuses a posterior whose findings are impossible, and names those that {@link #find} gives.
     *
     * @throws MsbnException {@link ErrorCode#IMPOSSIBLE_EVIDENCE}
     */
    public static void requirePossible(Posterior posterior) {
        Optional<Findings> conflict = find(posterior);
        if (conflict.isPresent()) {
            throw new MsbnException(ErrorCode.IMPOSSIBLE_EVIDENCE, describe(conflict.get()));
        }
    }

    private static String describe(Findings conflict) {
        List<String> findings = Subsets.nodes(conflict).stream()
                .map(node -> node + " = " + Subsets.text(conflict, node))
                .toList();
        return switch (findings.size()) {
            case 0 -> "The model allows no case at all, with or without evidence: each meets a row of zeros.";
            case 1 -> "The evidence is impossible: the model rules out " + Messages.list(findings) + ".";
            default ->
                "The evidence is impossible. These findings cannot hold together: " + Messages.list(findings) + ".";
        };
    }
}
