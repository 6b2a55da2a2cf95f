package dev.fontmend.gradle;

import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.Property;

/**
 * The {@code fontmend} block of a build script, whose parameters have the names of the Maven plugin's. Every task of
 * the plugin's types starts from these values, and may be given others.
 */
public interface FontmendExtension extends PatchParameters, CheckParameters {
    /**
     * Where {@code patchFonts} writes. While this is not set, the fonts are a Java project's resources, in
     * {@code fonts}.
     */
    DirectoryProperty getOutputDirectory();

    /** The HTML page that {@code checkFonts} writes, with pictures of the metrics and the findings. */
    RegularFileProperty getReportFile();

    /** A file that {@code checkFonts} writes the findings to. */
    RegularFileProperty getFindingsFile();

    /** The format of findingsFile: text, grouped, json, sarif, github, gitlab, junit or patch. */
    Property<String> getFindingsFormat();

    /** What {@code collectFonts} writes, with the extension .ttc, .otc or .woff2. */
    RegularFileProperty getCollectionFile();

    /** Runs {@code previewFonts} in place of patching, so that nothing is written or removed. */
    Property<Boolean> getDryRun();

    /** As {@code dryRun}, and fails the build if a source font would change. */
    Property<Boolean> getFailOnChange();
}
