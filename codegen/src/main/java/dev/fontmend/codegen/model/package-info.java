/** What the field tables say, with every version of a table merged into one description. */
@NullMarked
package dev.fontmend.codegen.model;

import org.jspecify.annotations.NullMarked;
