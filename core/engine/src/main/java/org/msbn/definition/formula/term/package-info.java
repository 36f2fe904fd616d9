/**
 * The evaluator. Each term of a formula gives the distribution of its value, from those of its parts. Draws are
 * independent, so only an interval parent that is named twice ties two parts, and the term above both integrates over it.
 */
@NullMarked
package org.msbn.definition.formula.term;

import org.jspecify.annotations.NullMarked;
