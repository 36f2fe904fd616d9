/** The checks behind {@code msbn doctor}. */
@NullMarked
package org.msbn.tools.doctor;

import org.jspecify.annotations.NullMarked;
