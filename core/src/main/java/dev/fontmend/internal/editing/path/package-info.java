/** Reads and assigns any value of any table of records by its path, such as {@code gasp.gaspRanges[0].rangeMaxPPEM}. */
@NullMarked
package dev.fontmend.internal.editing.path;

import org.jspecify.annotations.NullMarked;
