/**
 * The work of the Maven and Gradle plugins, without either tool. A plugin copies its parameters to the fields of a
 * step, which have the same names and are described in the manual, and then runs it once.
 */
@NullMarked
package dev.fontmend.plugin.internal;

import org.jspecify.annotations.NullMarked;
