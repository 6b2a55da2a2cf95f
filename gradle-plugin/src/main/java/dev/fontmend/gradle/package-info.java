/** The Gradle plugin {@code dev.fontmend}. Start at {@link dev.fontmend.gradle.FontmendExtension}. */
@NullMarked
package dev.fontmend.gradle;

import org.jspecify.annotations.NullMarked;
