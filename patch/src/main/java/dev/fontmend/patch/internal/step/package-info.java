/** What a patch means, whichever way it was written: filters and actions. */
@NullMarked
package dev.fontmend.patch.internal.step;

import org.jspecify.annotations.NullMarked;
