/** The name table: its records, which tables reference each ID, allotting IDs and removing orphans. */
@NullMarked
package dev.fontmend.internal.editing.names;

import org.jspecify.annotations.NullMarked;
