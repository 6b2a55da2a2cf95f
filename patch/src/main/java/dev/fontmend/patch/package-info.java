/** Patch files and sheets, as edits. */
@NullMarked
package dev.fontmend.patch;

import org.jspecify.annotations.NullMarked;
