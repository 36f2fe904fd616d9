/** Benchmarks of exact inference on generated networks. */
@NullMarked
package org.msbn.benchmarks.inference;

import org.jspecify.annotations.NullMarked;
