/** The rules of {@code IDispatch} and {@code IEnumVARIANT}, on Java values. Nothing here needs Windows. */
@NullMarked
package org.msbn.com.dispatch;

import org.jspecify.annotations.NullMarked;
