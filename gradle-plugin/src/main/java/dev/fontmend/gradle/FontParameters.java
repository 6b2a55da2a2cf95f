package dev.fontmend.gradle;

import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.Internal;

/** The parameters of all tasks: where the fonts are, and which of them count. */
public interface FontParameters {
    /** The original fonts, which are never changed. By default {@code src/main/fonts}. */
    @Internal
    DirectoryProperty getSourceDirectory();

    /** Ant patterns for the fonts, in any letter case. By default, every file with a font's extension. */
    @Input
    ListProperty<String> getIncludes();

    /** Ant patterns for the fonts to leave out. */
    @Input
    ListProperty<String> getExcludes();

    /** Only these faces of a collection, counted from 0. */
    @Input
    ListProperty<Integer> getFaces();

    /** How many fonts are worked on at once. By default, one for each core. */
    @Internal
    Property<Integer> getJobs();

    /** Skips the task. */
    @Internal
    Property<Boolean> getSkip();
}
