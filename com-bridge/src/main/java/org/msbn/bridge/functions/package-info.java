/** The worksheet functions. */
@NullMarked
package org.msbn.bridge.functions;

import org.jspecify.annotations.NullMarked;
