/** Benchmarks of reading and writing model files. */
@NullMarked
package org.msbn.benchmarks.formats;

import org.jspecify.annotations.NullMarked;
