/** Takes fonts through an edit to where their results belong. */
@NullMarked
package dev.fontmend.patch.internal.rewrite;

import org.jspecify.annotations.NullMarked;
