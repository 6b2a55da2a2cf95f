/** Turns a name, an operator and a value into an action. */
@NullMarked
package dev.fontmend.internal.editing.assign;

import org.jspecify.annotations.NullMarked;
