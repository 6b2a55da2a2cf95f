/** What TrueType and CFF outlines have in common. */
@NullMarked
package dev.fontmend.internal.outline;

import org.jspecify.annotations.NullMarked;
