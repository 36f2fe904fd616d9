/** Formulas and continuous nodes. */
@NullMarked
package org.msbn.benchmarks.numbers;

import org.jspecify.annotations.NullMarked;
