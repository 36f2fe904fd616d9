/** Helpers that the project's own modules share. Not part of the API. */
@NullMarked
package org.msbn.internal;

import org.jspecify.annotations.NullMarked;
