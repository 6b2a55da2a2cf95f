/** Whole tables: dropping them, and taking them from another font. */
@NullMarked
package dev.fontmend.internal.editing.tablecopy;

import org.jspecify.annotations.NullMarked;
