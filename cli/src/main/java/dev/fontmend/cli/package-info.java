/** The command line's entry point, and the one table of commands that drives dispatch, help and completion. */
@NullMarked
package dev.fontmend.cli;

import org.jspecify.annotations.NullMarked;
