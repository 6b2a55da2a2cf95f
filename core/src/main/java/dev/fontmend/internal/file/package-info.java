/** Whole-file reading, and writing that is all or nothing. */
@NullMarked
package dev.fontmend.internal.file;

import org.jspecify.annotations.NullMarked;
