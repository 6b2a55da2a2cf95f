package dev.fontmend.gradle;

import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFile;
import org.gradle.api.tasks.Optional;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;

/** What is done to the fonts: the upgrade, the patch file, the assignments and the fixes, in that order. */
public interface PatchParameters extends WritingParameters {
    /** The version to raise OS/2 to. */
    @Input
    @Optional
    Property<Integer> getUpgradeTo();

    /** Fields of OS/2 that {@code upgradeTo} leaves as they are. */
    @Input
    ListProperty<String> getKeep();

    /** A patch in YAML or JSON, a CSV sheet or a ttx file. */
    @InputFile
    @Optional
    @PathSensitive(PathSensitivity.NAME_ONLY)
    RegularFileProperty getPatchFile();

    /** Values for the parameters that patchFile declares. */
    @Input
    MapProperty<String, String> getParams();

    /** Has the tables of a ttx file replace the font's, rather than merge with them. */
    @Input
    Property<Boolean> getReplace();

    /** Assignments of the form FIELD=VALUE, or with :=, += or -=, made in order. */
    @Input
    ListProperty<String> getAssignments();

    /** Mends the findings that have one right answer. */
    @Input
    Property<Boolean> getFix();

    /**
     * Fixes, and also takes the advice of these rules for whole families. The name {@code all} takes the advice
     * of every rule, except advice that widens embedding rights.
     */
    @Input
    ListProperty<String> getAdvice();

    /** The names of the only rules that {@code fix} mends. */
    @Input
    ListProperty<String> getOnlyFixes();

    /** The names of rules that {@code fix} leaves alone. */
    @Input
    ListProperty<String> getSkipFixes();

    /** The names of rules that the edits do not warn of. */
    @Input
    ListProperty<String> getAccept();

    /** Raises OS/2 to the lowest version that has an assigned field or bit. */
    @Input
    Property<Boolean> getUpgrade();

    /** Admits values that fit their field but that the specification forbids. */
    @Input
    Property<Boolean> getForce();

    /** Lets verticalMetrics, lineSpacing, styleName and STAT=auto look at all faces of a family. */
    @Input
    Property<Boolean> getAcrossFamily();

    /** The containers to write each font in: sfnt, woff and woff2. By default, a font keeps its own. */
    @Input
    ListProperty<String> getFormats();

    /** A template for the name of each output, such as {name.6}. The extension is added. */
    @Input
    @Optional
    Property<String> getOutputName();

    /** Writes each face of a collection as a font of its own. */
    @Input
    Property<Boolean> getSplit();

    /** The name of a stylesheet to write in the output folder, with the font-face rules for the outputs. */
    @Input
    @Optional
    Property<String> getCss();

    /** What the stylesheet's URLs start with. By default they are relative to it. */
    @Input
    @Optional
    Property<String> getUrlPrefix();

    /** Adds a fallback for each family to the stylesheet: arial, times, courier or the path of a font. */
    @Input
    @Optional
    Property<String> getFallback();

    /** The time that "now" stands for, in ISO form or as seconds since 1970. By default, SOURCE_DATE_EPOCH. */
    @Input
    @Optional
    Property<String> getOutputTimestamp();
}
