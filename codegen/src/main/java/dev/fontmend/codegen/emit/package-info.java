/** Writes Java source for a validated model. */
@NullMarked
package dev.fontmend.codegen.emit;

import org.jspecify.annotations.NullMarked;
