package org.msbn.model;

import org.jspecify.annotations.Nullable;
import org.msbn.inference.Posterior;
import org.msbn.inference.Reasoner;
import org.msbn.network.Network;

/** A model compiled for one structure, kept in step with its numbers, state names and evidence as late as possible. */
final class Compilation {
    private final Model model;
    private Reasoner reasoner;
    private boolean numbersStale;
    private boolean namesStale;
    /** Has the model's evidence whenever it is there. */
    private @Nullable Posterior posterior;

    Compilation(Model model, Network network) {
        this.model = model;
        long limit = model.models.maxEngineSizeBytes;
        reasoner = Reasoner.compile(network, limit > 0 ? limit : Long.MAX_VALUE);
    }

    Reasoner reasoner() {
        if (namesStale) {
            reasoner = reasoner.withTables(model.toNetwork());
        } else if (numbersStale) {
            reasoner = reasoner.withTables(
                    reasoner.network().withTables(index -> Snapshots.requiredTable(model.nodes.keyAt(index))));
        }
        namesStale = false;
        numbersStale = false;
        return reasoner;
    }

    Posterior posterior() {
        if (posterior == null) {
            posterior = reasoner().given(model.engine.evidence.findings());
        }
        return posterior;
    }

    void numbersChanged() {
        numbersStale = true;
        posterior = null;
    }

    void namesChanged() {
        namesStale = true;
        posterior = null;
    }

    void findingsReplaced() {
        if (posterior != null) {
            posterior.setFindings(model.engine.evidence.findings());
        }
    }

    void findingChanged(Node node) {
        if (posterior == null) {
            return;
        }
        Evidence evidence = model.engine.evidence;
        int index = model.nodes.positionOf(node);
        State state = evidence.stateOf(node);
        if (state != null) {
            posterior.observe(index, node.states.positionOf(state));
        } else if (evidence.isSoft(node)) {
            posterior.setLikelihood(index, evidence.weightsOf(node));
        } else {
            posterior.retract(index);
        }
    }
}
