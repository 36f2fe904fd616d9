/** What all inference shares: a network as a product of factors, the part that a question needs, and elimination. */
@NullMarked
package org.msbn.factor;

import org.jspecify.annotations.NullMarked;
