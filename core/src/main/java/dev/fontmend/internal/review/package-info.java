/** Lets the result of an edit carry the check that is to be made on it, without knowing the rules. */
@NullMarked
package dev.fontmend.internal.review;

import org.jspecify.annotations.NullMarked;
