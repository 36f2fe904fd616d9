/** What every part of the library shares: its exception, error numbers and limits. */
@NullMarked
package org.msbn;

import org.jspecify.annotations.NullMarked;
