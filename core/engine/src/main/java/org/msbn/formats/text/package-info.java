/** The readers and writers of DSC, BIF, NET, DNE and UAI. */
@NullMarked
package org.msbn.formats.text;

import org.jspecify.annotations.NullMarked;
