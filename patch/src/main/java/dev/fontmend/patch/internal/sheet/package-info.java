/** Reads and writes sheets. */
@NullMarked
package dev.fontmend.patch.internal.sheet;

import org.jspecify.annotations.NullMarked;
