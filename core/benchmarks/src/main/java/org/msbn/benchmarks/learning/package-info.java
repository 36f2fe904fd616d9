/** Our side of the benchmarks of scoring and learning. */
@NullMarked
package org.msbn.benchmarks.learning;

import org.jspecify.annotations.NullMarked;
