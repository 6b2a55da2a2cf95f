/** Fonts for tests, laid out from the specifications with none of the library's code. */
@NullMarked
package dev.fontmend.testfonts;

import org.jspecify.annotations.NullMarked;
