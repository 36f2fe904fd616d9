/** Finds an order of elimination whose tables stay small. */
@NullMarked
package org.msbn.factor.order;

import org.jspecify.annotations.NullMarked;
