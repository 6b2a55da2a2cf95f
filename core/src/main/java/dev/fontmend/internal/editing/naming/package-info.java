/** Gives a face another family or style, in every name and field that states it. */
@NullMarked
package dev.fontmend.internal.editing.naming;

import org.jspecify.annotations.NullMarked;
