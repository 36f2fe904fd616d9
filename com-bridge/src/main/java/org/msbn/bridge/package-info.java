/** Serves MSBN3Lib: the entry point that the COM runtime starts from. */
@NullMarked
package org.msbn.bridge;

import org.jspecify.annotations.NullMarked;
