/** Numbers, dates, tags and names as text. */
@NullMarked
package dev.fontmend.internal.text;

import org.jspecify.annotations.NullMarked;
