/**
 * The formula languages of Netica, Hugin and GeNIe. Each is a grammar for our one parser, a {@link
 * org.msbn.formats.languages.Phrases book of phrases}, and a reader and a writer for what no phrase can say.
 */
@NullMarked
package org.msbn.formats.languages;

import org.jspecify.annotations.NullMarked;
