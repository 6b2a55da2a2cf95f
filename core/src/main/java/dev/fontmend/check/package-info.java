/**
 * Finds what is wrong with a font, and mends what has one right answer. Start at {@link dev.fontmend.check.Checker}.
 */
@NullMarked
package dev.fontmend.check;

import org.jspecify.annotations.NullMarked;
