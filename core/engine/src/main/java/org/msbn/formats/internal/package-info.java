/** What all readers and writers share: bytes, tokens, numbers, drafts of a document, and fitting one to a format. */
@NullMarked
package org.msbn.formats.internal;

import org.jspecify.annotations.NullMarked;
