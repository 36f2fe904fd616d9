/** Exact inference: a {@link org.msbn.inference.Reasoner} is compiled once, and each thread asks its own posterior. */
@NullMarked
package org.msbn.inference;

import org.jspecify.annotations.NullMarked;
