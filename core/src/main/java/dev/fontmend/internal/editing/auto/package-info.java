/** Values that {@code auto} works out from other fields and from the shapes of letters. */
@NullMarked
package dev.fontmend.internal.editing.auto;

import org.jspecify.annotations.NullMarked;
