/** The {@code msbn} command: a class for each subcommand, and the options that they share. Not exported. */
@NullMarked
package org.msbn.tools.command;

import org.jspecify.annotations.NullMarked;
