/** Arithmetic and conditions over values that the caller supplies. It knows nothing of fonts. */
@NullMarked
package dev.fontmend.internal.expression;

import org.jspecify.annotations.NullMarked;
