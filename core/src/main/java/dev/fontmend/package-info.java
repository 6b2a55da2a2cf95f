/** Font files and their faces: reading, measuring and writing. */
@NullMarked
package dev.fontmend;

import org.jspecify.annotations.NullMarked;
