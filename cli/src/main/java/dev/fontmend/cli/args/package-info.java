/** Options and operands. */
@NullMarked
package dev.fontmend.cli.args;

import org.jspecify.annotations.NullMarked;
