/** What can be done with a table of cases: score it, evaluate a model on it, and learn tables and structure from it. */
@NullMarked
package org.msbn.learning;

import org.jspecify.annotations.NullMarked;
