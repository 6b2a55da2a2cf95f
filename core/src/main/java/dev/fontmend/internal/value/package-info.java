/** Field values as text, in both directions. */
@NullMarked
package dev.fontmend.internal.value;

import org.jspecify.annotations.NullMarked;
