/**
 * What each table needs from the other tables of its face, read from its bytes. A face is consistent when all needs are
 * met. {@code Needs} lists them, and {@code Breach} tells which of them a change of whole tables has broken.
 */
@NullMarked
package dev.fontmend.internal.format.needs;

import org.jspecify.annotations.NullMarked;
