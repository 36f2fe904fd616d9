/** The parts of learning tables: which rows are learned, what a case counts for, and how counts become rows. Not API. */
@NullMarked
package org.msbn.learning.parameters;

import org.jspecify.annotations.NullMarked;
