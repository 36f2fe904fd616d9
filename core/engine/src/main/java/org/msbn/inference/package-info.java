/**
 * Questions to a network. A {@link org.msbn.inference.Reasoner} is made once, and each thread asks its own {@link
 * org.msbn.inference.Posterior}, whose answers are exact. An {@link org.msbn.inference.Estimate} serves a question that is
 * too large for that, and {@link org.msbn.inference.Supervision} bounds and cancels either.
 */
@NullMarked
package org.msbn.inference;

import org.jspecify.annotations.NullMarked;
