/** Derives the product's registry entries from the type library, for the MSI, regsvr32 and {@code msbn doctor}. */
@NullMarked
package org.msbn.installer;

import org.jspecify.annotations.NullMarked;
