/**
 * What an edit of a node's states or parents makes of its table.
 */
@NullMarked
package org.msbn.network.tables;

import org.jspecify.annotations.NullMarked;
