/** Which glyph each character has. */
@NullMarked
package dev.fontmend.internal.cmap;

import org.jspecify.annotations.NullMarked;
