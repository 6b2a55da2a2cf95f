/** What all edits share: the thing to assign, the action that assigns it, and the draft that it works on. */
@NullMarked
package dev.fontmend.internal.editing.engine;

import org.jspecify.annotations.NullMarked;
