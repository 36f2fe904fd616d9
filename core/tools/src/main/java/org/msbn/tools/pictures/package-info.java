/** Lays models out, and draws them as SVG or PNG with their beliefs and findings. */
@NullMarked
package org.msbn.tools.pictures;

import org.jspecify.annotations.NullMarked;
