/**
 * Serves Java objects to COM on 64-bit Windows. This is the only package that touches raw memory; an address is a
 * {@code long}. The loader, in C, calls {@link org.msbn.com.runtime.Entry} and implements {@code Native}.
 */
@NullMarked
package org.msbn.com.runtime;

import org.jspecify.annotations.NullMarked;
