/** Decides the shape of a join tree and the layout of its messages, before any of their memory is taken. */
@NullMarked
package org.msbn.inference.jointree.plan;

import org.jspecify.annotations.NullMarked;
