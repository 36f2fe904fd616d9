/** Immutable networks: variables, their tables, findings and tables of cases. */
@NullMarked
package org.msbn.network;

import org.jspecify.annotations.NullMarked;
