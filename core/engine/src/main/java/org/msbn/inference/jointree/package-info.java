/**
 * Exact beliefs, the probability of the findings, and expected counts: the engine behind {@code Reasoner} and {@code
 * Posterior}. It propagates in binary join trees (Shenoy, 1997), and reads the downward messages as derivatives of the
 * probability of the findings (Darwiche, 2003). {@code docs/inference.md} follows one query through the classes.
 *
 * <p>A {@code CompiledNetwork} is shared, and each posterior has a {@code Workspace}. Its {@code Strategy} splits the factors
 * that a question needs into components, as a {@code Solution}, which gives each component a {@code Solver}. In the end
 * every solver but a constant runs a {@code Propagation}: the messages of one tree.
 */
@NullMarked
package org.msbn.inference.jointree;

import org.jspecify.annotations.NullMarked;
