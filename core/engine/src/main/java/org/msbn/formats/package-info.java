/** Reading and writing model files. Start at {@link org.msbn.formats.Networks}. */
@NullMarked
package org.msbn.formats;

import org.jspecify.annotations.NullMarked;
