/** What a type library declares, in the form that a COM runtime dispatches from. Nothing here names an MSBN type. */
@NullMarked
package org.msbn.typelib.meta;

import org.jspecify.annotations.NullMarked;
