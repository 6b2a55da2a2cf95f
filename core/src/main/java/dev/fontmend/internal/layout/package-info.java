/** What the metadata needs to know of the layout and variation tables. */
@NullMarked
package dev.fontmend.internal.layout;

import org.jspecify.annotations.NullMarked;
