/** Text and JSON on their way to the terminal. */
@NullMarked
package dev.fontmend.cli.output;

import org.jspecify.annotations.NullMarked;
