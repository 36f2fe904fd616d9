/** The syntax tree of a formula, the one parser for our language and other programs', and the printer. */
@NullMarked
package org.msbn.definition.formula.syntax;

import org.jspecify.annotations.NullMarked;
