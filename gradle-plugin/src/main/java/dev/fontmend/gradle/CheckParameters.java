package dev.fontmend.gradle;

import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.Optional;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;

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

    /** Only the findings that affect these: web, windows, apple, linux and pdf. */
    @Input
    ListProperty<String> getFor();

    /** Leaves out warnings. */
    @Input
    Property<Boolean> getErrors();

    /** A file of accepted findings, which are left out. */
    @InputFiles // Unlike InputFile, this admits a file that updateBaseline has yet to write.
    @Optional
    @PathSensitive(PathSensitivity.NONE)
    RegularFileProperty getBaseline();

    /** Accepts all findings, by writing them to the baseline. */
    @Input
    Property<Boolean> getUpdateBaseline();
}
