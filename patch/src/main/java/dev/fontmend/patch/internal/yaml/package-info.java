/** Reads and writes patch files. */
@NullMarked
package dev.fontmend.patch.internal.yaml;

import org.jspecify.annotations.NullMarked;
