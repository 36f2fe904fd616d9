/** Reads what clients pass for cases, maps, lists and cells, and shapes results as arrays. */
@NullMarked
package org.msbn.bridge.values;

import org.jspecify.annotations.NullMarked;
