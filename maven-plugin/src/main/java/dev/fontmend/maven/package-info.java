/** The goals of the Maven plugin. */
@NullMarked
package dev.fontmend.maven;

import org.jspecify.annotations.NullMarked;
