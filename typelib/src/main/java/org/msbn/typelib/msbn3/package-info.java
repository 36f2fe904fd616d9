/** MSBN3Lib, declared once. Ids, slots, GUIDs and parameter names are frozen: compiled macros hold them. */
@NullMarked
package org.msbn.typelib.msbn3;

import org.jspecify.annotations.NullMarked;
