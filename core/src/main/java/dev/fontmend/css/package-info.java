/** The {@code @font-face} rules for web fonts. Start at {@link dev.fontmend.css.Stylesheet}. */
@NullMarked
package dev.fontmend.css;

import org.jspecify.annotations.NullMarked;
