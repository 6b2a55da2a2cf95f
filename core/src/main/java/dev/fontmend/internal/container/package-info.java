/** Tells containers apart, and writes a font in any of them. */
@NullMarked
package dev.fontmend.internal.container;

import org.jspecify.annotations.NullMarked;
