/** One class for each command. */
@NullMarked
package dev.fontmend.cli.command;

import org.jspecify.annotations.NullMarked;
