/**
 * The editable objects of MSBN3, with all their rules, errors and events. Start at {@link org.msbn.model.Model}.
 *
 * <p>A call that fails changes nothing. An object that has been removed, with all that it owns, refuses every call with
 * {@link org.msbn.ErrorCode#REMOVED}. Nothing here is thread-safe: a {@link org.msbn.model.Models} and all that is in
 * it belong to one thread at a time. To query in parallel, share {@link org.msbn.model.Engine#reasoner}.
 */
@NullMarked
package org.msbn.model;

import org.jspecify.annotations.NullMarked;
