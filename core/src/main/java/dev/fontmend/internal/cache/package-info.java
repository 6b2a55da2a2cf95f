/** Saves work that would otherwise be done again for each font of a run. */
@NullMarked
package dev.fontmend.internal.cache;

import org.jspecify.annotations.NullMarked;
