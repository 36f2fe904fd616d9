/** The numbers of a join tree: where each message lies, and the loops that compute it. */
@NullMarked
package org.msbn.inference.jointree.kernel;

import org.jspecify.annotations.NullMarked;
