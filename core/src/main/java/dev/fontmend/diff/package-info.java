/** Compares two faces. */
@NullMarked
package dev.fontmend.diff;

import org.jspecify.annotations.NullMarked;
