/** MSBN3Lib's objects. Each converts its arguments, calls the object model and wraps the result; no rule lives here. */
@NullMarked
package org.msbn.bridge.objects;

import org.jspecify.annotations.NullMarked;
