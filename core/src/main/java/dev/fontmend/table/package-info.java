/** Tables as values: typed classes generated from the field tables, the field catalogue, and names. */
@NullMarked
package dev.fontmend.table;

import org.jspecify.annotations.NullMarked;
