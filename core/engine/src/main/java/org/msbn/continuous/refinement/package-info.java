/** Answers for continuous nodes, from the exact engine on ever finer intervals. */
@NullMarked
package org.msbn.continuous.refinement;

import org.jspecify.annotations.NullMarked;
