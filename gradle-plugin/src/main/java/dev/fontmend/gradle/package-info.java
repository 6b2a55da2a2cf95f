/**
 * The Gradle plugin {@code dev.fontmend}. Start at {@link dev.fontmend.gradle.FontmendExtension}.
 *
 * <p>A build may configure the block, and configure or register tasks of these types. It should not extend or implement
 * the types: later releases add parameters to the interfaces, and the tasks' protected methods are only for Gradle.
 */
@NullMarked
package dev.fontmend.gradle;

import org.jspecify.annotations.NullMarked;
