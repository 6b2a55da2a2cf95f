/** Reads and validates field tables. */
@NullMarked
package dev.fontmend.codegen.parse;

import org.jspecify.annotations.NullMarked;
