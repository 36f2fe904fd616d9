/** How time and memory grow with the size of a job. */
@NullMarked
package org.msbn.benchmarks.growth;

import org.jspecify.annotations.NullMarked;
