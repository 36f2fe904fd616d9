/** Tables of cases in CSV, TSV and xlsx files. */
@NullMarked
package org.msbn.tools.cases;

import org.jspecify.annotations.NullMarked;
