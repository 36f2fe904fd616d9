/** Users' text on its way to a terminal or a picture. Not exported. */
@NullMarked
package org.msbn.tools.text;

import org.jspecify.annotations.NullMarked;
