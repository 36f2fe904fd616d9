/**
 * The engine behind {@code Reasoner} and {@code Posterior}.
 *
 * <p>A {@code Decomposition} turns the tables into factors. A {@code Forest} splits the factors that a query needs into
 * independent pieces, and gives each a {@code Tree}: a binary junction tree, in which every {@code Step} multiplies two
 * messages and sums out the variables that nothing else has. A {@code Propagation} holds the numbers of one tree. Its
 * upward pass gives the probability of the evidence, and its downward pass the derivative of that by every message,
 * from which beliefs and expected counts follow. Only messages are stored, never cliques, and nothing is divided.
 */
@NullMarked
package org.msbn.inference.jointree;

import org.jspecify.annotations.NullMarked;
