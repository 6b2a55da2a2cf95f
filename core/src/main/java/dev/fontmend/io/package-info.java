/** How fonts are stored: containers, their faults, limits on reading and options for writing. */
@NullMarked
package dev.fontmend.io;

import org.jspecify.annotations.NullMarked;
