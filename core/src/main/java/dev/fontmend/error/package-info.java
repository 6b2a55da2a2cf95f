/** The one family of exceptions. Failures of the file system stay {@link java.io.IOException}s. */
@NullMarked
package dev.fontmend.error;

import org.jspecify.annotations.NullMarked;
