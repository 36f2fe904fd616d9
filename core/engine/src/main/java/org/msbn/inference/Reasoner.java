package org.msbn.inference;

import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.inference.jointree.CompiledNetwork;
import org.msbn.inference.jointree.CompiledNetwork.Policy;
import org.msbn.network.Findings;
import org.msbn.network.Network;

/**
 * A network made ready for exact inference. Immutable: threads may share one, each with a {@link Posterior} of its own.
 *
 * <pre>{@code
 * Reasoner pump = Reasoner.of(network);
 * double worn = pump.given(Findings.of("Temp", "Hot")).belief("Bearing", "Worn");
 * }</pre>
 */
public final class Reasoner {
    final CompiledNetwork compiled;

    Reasoner(CompiledNetwork compiled) {
        this.compiled = compiled;
    }

    /**
     * Compiles a network as a whole, so that no later question is too large.
     *
     * @throws MsbnException {@link ErrorCode#ENGINE_TOO_LARGE} if it would take more than three quarters of the heap
     */
    public static Reasoner compile(Network network) {
        return compile(network, Long.MAX_VALUE);
    }

    /**
     * Compiles a network, unless its {@link #sizeInBytes} would pass a limit or three quarters of the heap.
     *
     * @throws MsbnException {@link ErrorCode#ENGINE_TOO_LARGE}, with the size needed and the nodes of the largest
     *     clique, before the memory is taken
     */
    public static Reasoner compile(Network network, long maxBytes) {
        return new Reasoner(CompiledNetwork.of(network, maxBytes, Policy.WHOLE));
    }

    /**
     * Returns a reasoner that plans from each question, and so serves networks that are too large to compile as a whole.
     * It is as quick as a compiled one where the network is not. A query to one of its posteriors fails with {@link
     * ErrorCode#ENGINE_TOO_LARGE} only if the part that it depends on, given the findings, is too large.
     *
     * @throws MsbnException {@link ErrorCode#ENGINE_TOO_LARGE} only if the heap cannot hold the tables themselves
     */
    public static Reasoner of(Network network) {
        return new Reasoner(CompiledNetwork.of(network, Long.MAX_VALUE, Policy.BY_QUESTION));
    }

    /**
     * Returns a reasoner for another network, under the same limit. If only its numbers differ, this one's triangulation
     * is kept, so the cost is that of reading the changed tables.
     */
    public Reasoner withTables(Network network) {
        return new Reasoner(compiled.withTables(network));
    }

    /** Returns the network. */
    public Network network() {
        return compiled.network();
    }

    /** Returns about how much memory this reasoner and one posterior take; a rough guess if it plans from each question. */
    public long sizeInBytes() {
        return compiled.sizeInBytes();
    }

    /** Returns a new posterior with no findings. To answer many cases, keep it and change its findings. */
    public Posterior newPosterior() {
        return new Posterior(this);
    }

    /**
     * Returns a new posterior with those findings.
     *
     * @throws MsbnException {@link ErrorCode#NOT_FOUND} for an unknown node or state
     */
    public Posterior given(Findings findings) {
        Posterior posterior = newPosterior();
        posterior.setFindings(findings);
        return posterior;
    }
}
