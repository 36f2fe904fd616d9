/** The readers and writers of XBN, MLAS, XMLBIF and XDSL, over one XML front end. */
@NullMarked
package org.msbn.formats.xml;

import org.jspecify.annotations.NullMarked;
