/** Writes tables of results, row by row, for people, spreadsheets and programs. Not exported. */
@NullMarked
package org.msbn.tools.output;

import org.jspecify.annotations.NullMarked;
