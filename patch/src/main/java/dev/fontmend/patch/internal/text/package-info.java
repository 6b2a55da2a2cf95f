/** Text files as people save them. */
@NullMarked
package dev.fontmend.patch.internal.text;

import org.jspecify.annotations.NullMarked;
