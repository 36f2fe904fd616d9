/** Formulas: their text, their binding to a node's parents, and the tables and distributions that they give. */
@NullMarked
package org.msbn.definition.formula;

import org.jspecify.annotations.NullMarked;
