/**
 * Edits by name, in the words of the command line: {@link dev.fontmend.edit.Assignments} and
 * {@link dev.fontmend.edit.Os2Upgrade}.
 */
@NullMarked
package dev.fontmend.edit;

import org.jspecify.annotations.NullMarked;
