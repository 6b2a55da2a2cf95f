package dev.fontmend.maven;

import dev.fontmend.plugin.internal.BuildFailure;
import dev.fontmend.plugin.internal.BuildLog;
import dev.fontmend.plugin.internal.Folders;
import dev.fontmend.plugin.internal.PatchStep;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Writes patched copies of fonts to the build's output. It upgrades, applies the patch file, assigns, then fixes. */
@Mojo(name = "patch", defaultPhase = LifecyclePhase.PROCESS_RESOURCES, threadSafe = true)
public final class PatchMojo extends WritingMojo {
    /** Maven 4 gives this to every project that has no timestamp, so nobody chose it for the fonts. */
    private static final String MAVEN_4_TIMESTAMP = "1980-02-01T00:00:00Z";

    /** The version to raise OS/2 to. */
    @Parameter(property = "fontmend.upgradeTo")
    @Nullable
    String upgradeTo;

    /** Fields of OS/2 that upgradeTo leaves as they are. */
    @Parameter(property = "fontmend.keep")
    List<String> keep = List.of();

    /** A patch in YAML or JSON, a CSV sheet or a ttx file. */
    @Parameter(property = "fontmend.patchFile")
    @Nullable
    File patchFile;

    /** Values for the parameters that patchFile declares. */
    @Parameter
    Map<String, String> params = Map.of();

    /** Has the tables of a ttx file replace the font's, rather than merge with them. */
    @Parameter(property = "fontmend.replace", defaultValue = "false")
    boolean replace;

    /** Assignments of the form FIELD=VALUE, or with :=, += or -=, made in order. */
    @Parameter
    List<String> assignments = List.of();

    /** Mends the findings that have one right answer. */
    @Parameter(property = "fontmend.fix", defaultValue = "false")
    boolean fix;

    /**
     * Fixes, and also takes the advice of these rules for whole families. The name all stands for every rule's,
     * but for advice that widens embedding rights.
     */
    @Parameter(property = "fontmend.advice")
    List<String> advice = List.of();

    /** The names of the only rules that fix mends. */
    @Parameter(property = "fontmend.onlyFixes")
    List<String> onlyFixes = List.of();

    /** The names of rules that fix leaves alone. */
    @Parameter(property = "fontmend.skipFixes")
    List<String> skipFixes = List.of();

    /** The names of rules that the edits do not warn of. */
    @Parameter(property = "fontmend.accept")
    List<String> accept = List.of();

    /** Raises OS/2 to the lowest version that has an assigned field or bit. */
    @Parameter(property = "fontmend.upgrade", defaultValue = "false")
    boolean upgrade;

    /** Admits values that fit their field but that the specification forbids. */
    @Parameter(property = "fontmend.force", defaultValue = "false")
    boolean force;

    /** Lets verticalMetrics, lineSpacing, styleName and STAT=auto look at all faces of a family. */
    @Parameter(property = "fontmend.acrossFamily", defaultValue = "false")
    boolean acrossFamily;

    /** The containers to write each font in: sfnt, woff and woff2. By default, a font keeps its own. */
    @Parameter(property = "fontmend.formats")
    List<String> formats = List.of();

    /** A template for the name of each output, such as {name.6}. The extension is added. */
    @Parameter(property = "fontmend.outputName")
    @Nullable
    String outputName;

    /** Writes each face of a collection as a font of its own. */
    @Parameter(property = "fontmend.split", defaultValue = "false")
    boolean split;

    /** Logs the changes, and writes and removes nothing. */
    @Parameter(property = "fontmend.dryRun", defaultValue = "false")
    boolean dryRun;

    /** Writes nothing, and fails the build if a font in sourceDirectory would change. */
    @Parameter(property = "fontmend.failOnChange", defaultValue = "false")
    boolean failOnChange;

    /** The name of a stylesheet to write in outputDirectory, with the font-face rules for the outputs. */
    @Parameter(property = "fontmend.css")
    @Nullable
    String css;

    /** What the stylesheet's URLs start with. By default they are relative to it. */
    @Parameter(property = "fontmend.urlPrefix")
    @Nullable
    String urlPrefix;

    /** Adds a fallback for each family to the stylesheet: arial, times, courier or the path of a font. */
    @Parameter(property = "fontmend.fallback")
    @Nullable
    String fallback;

    /** The time that "now" stands for, in ISO form or as seconds since 1970. */
    @Parameter(defaultValue = "${project.build.outputTimestamp}")
    @Nullable
    String outputTimestamp;

    @Parameter(defaultValue = "${env.SOURCE_DATE_EPOCH}", readonly = true)
    @Nullable
    String sourceDateEpoch;

    @Parameter(defaultValue = "${project.basedir}", readonly = true)
    File projectDirectory = new File("");

    @Override
    void run(Folders folders, BuildLog log) throws IOException {
        if (dryRun || failOnChange) {
            if (!folders.skipsForLackOf(sourceDirectory, log)) {
                step(folders, log).preview(failOnChange);
            }
            return;
        }
        folders.requireOutsideSources("outputDirectory", outputDirectory);
        Ledger ledger = ledgerOf("patch");
        Map<Path, Path> sourcesByOutput = new HashMap<>();
        try {
            logRemoved(ledger.removeOrphans(outputDirectory.toPath()), "whose source is gone");
            if (!folders.skipsForLackOf(sourceDirectory, log)) {
                // If a font fails, this throws, and that font keeps its earlier outputs.
                step(folders, log).write(sourcesByOutput);
                logRemoved(
                        ledger.removeAllBut(sourcesByOutput.keySet(), outputDirectory.toPath()),
                        "which is no longer made");
            }
        } finally {
            for (Map.Entry<Path, Path> made : sourcesByOutput.entrySet()) {
                ledger.add(made.getKey(), made.getValue());
            }
            ledger.save();
        }
    }

    private PatchStep step(Folders folders, BuildLog log) {
        PatchStep step = new PatchStep(folders, log);
        configure(step);
        step.edits.upgradeTo = upgradeTo;
        step.edits.keep = keep;
        step.edits.patchFile = patchFile;
        step.edits.assignments = assignments;
        step.edits.params = params;
        step.edits.replace = replace;
        step.edits.advice = advice;
        step.edits.fix = fix;
        step.edits.onlyFixes = onlyFixes;
        step.edits.skipFixes = skipFixes;
        step.edits.accept = accept;
        step.edits.upgrade = upgrade;
        step.edits.force = force;
        step.edits.outputTimestamp = timestamp();
        step.acrossFamily = acrossFamily;
        step.formats = formats;
        step.outputName = outputName;
        step.split = split;
        step.css.name = css;
        step.css.urlPrefix = urlPrefix;
        step.css.fallback = fallback;
        step.css.projectDirectory = projectDirectory;
        if (step.onlyCopies()) {
            throw new BuildFailure(
                    "There is nothing to do: configure assignments, patchFile, upgradeTo, fix, formats or css");
        }
        return step;
    }

    private @Nullable String timestamp() {
        boolean isEpochSet = sourceDateEpoch != null && !sourceDateEpoch.isEmpty();
        return isEpochSet && MAVEN_4_TIMESTAMP.equals(outputTimestamp) ? sourceDateEpoch : outputTimestamp;
    }
}
