/** Build-time tools that turn declarations into IDL, .tlb files, dispatch tables and the reference page. */
@NullMarked
package org.msbn.typelib.generator;

import org.jspecify.annotations.NullMarked;
