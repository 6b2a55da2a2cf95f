package dev.fontmend.gradle;

import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.Internal;

/** What is checked, and what fails the build. */
public interface CheckParameters extends FontParameters {
    /** The folder to check. By default, the patched fonts if there are any, and otherwise the sources. */
    @Internal
    DirectoryProperty getCheckDirectory();

    /** Fails the build on warnings too. */
    @Input
    Property<Boolean> getStrict();

    /** The names of the only rules to check. */
    @Input
    ListProperty<String> getOnlyRules();

    /** The names of rules to leave out. */
    @Input
    ListProperty<String> getSkipRules();
}
