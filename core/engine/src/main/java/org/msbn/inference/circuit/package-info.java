/**
 * Inference on a small network, written out once as sums of products and then run on many cases at a time: the
 * arithmetic circuits of Darwiche. Start at {@link org.msbn.inference.circuit.Circuit}. Not API.
 */
@NullMarked
package org.msbn.inference.circuit;

import org.jspecify.annotations.NullMarked;
