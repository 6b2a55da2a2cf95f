/** Generates Java from field tables: parse, validate, emit. */
@NullMarked
package dev.fontmend.codegen;

import org.jspecify.annotations.NullMarked;
