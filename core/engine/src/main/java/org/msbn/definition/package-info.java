/** Models with numbers, formulas and continuous nodes. Start at {@link org.msbn.definition.Definition}. */
@NullMarked
package org.msbn.definition;

import org.jspecify.annotations.NullMarked;
