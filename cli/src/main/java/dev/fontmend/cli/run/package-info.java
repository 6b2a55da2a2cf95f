/** What the commands share: going through many fonts, to read or to rewrite them. */
@NullMarked
package dev.fontmend.cli.run;

import org.jspecify.annotations.NullMarked;
