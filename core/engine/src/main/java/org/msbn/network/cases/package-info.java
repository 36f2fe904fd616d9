/**
 * The rules for reading tables of cases: spellings, headers, and the states that a column holds. They work on plain
 * text, and know no type of {@code org.msbn.network}, which uses them.
 */
@NullMarked
package org.msbn.network.cases;

import org.jspecify.annotations.NullMarked;
