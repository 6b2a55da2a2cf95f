package dev.fontmend.maven;

import dev.fontmend.plugin.internal.BuildLog;
import dev.fontmend.plugin.internal.CheckStep;
import dev.fontmend.plugin.internal.Folders;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Checks fonts and their families, and fails the build on errors. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckMojo extends FontsMojo {
    /** The folder to check. By default it is outputDirectory if that holds a font, and otherwise sourceDirectory. */
    @Parameter(property = "fontmend.checkDirectory")
    @Nullable
    File checkDirectory;

    /** Fails the build on warnings too. */
    @Parameter(property = "fontmend.strict", defaultValue = "false")
    boolean strict;

    /** The names of rules to leave out. */
    @Parameter(property = "fontmend.skipRules")
    List<String> skipRules = List.of();

    /** The names of the only rules to check. */
    @Parameter(property = "fontmend.onlyRules")
    List<String> onlyRules = List.of();

    /** An HTML page to write, with pictures of the metrics and the findings. It is written even if the check fails. */
    @Parameter(property = "fontmend.reportFile")
    @Nullable
    File reportFile;

    /** Only the findings that affect these: web, windows, apple, linux and pdf. */
    @Parameter(name = "for", property = "fontmend.for")
    List<String> audiences = List.of();

    /** Leaves out warnings. */
    @Parameter(property = "fontmend.errors", defaultValue = "false")
    boolean errors;

    /** A file of accepted findings, which are left out. */
    @Parameter(property = "fontmend.baseline")
    @Nullable
    File baseline;

    /** Accepts all findings, by writing them to the baseline. */
    @Parameter(property = "fontmend.updateBaseline", defaultValue = "false")
    boolean updateBaseline;

    /** A file to write the findings to. It is written even if the check fails. */
    @Parameter(property = "fontmend.findingsFile")
    @Nullable
    File findingsFile;

    /** The format of findingsFile: text, grouped, json, sarif, github, gitlab, junit or patch. */
    @Parameter(property = "fontmend.findingsFormat")
    @Nullable
    String findingsFormat;

    @Parameter(defaultValue = "${session.executionRootDirectory}", readonly = true)
    File rootDirectory = new File("");

    /** Maven sets the parameter through this, since no field can have its name. */
    public void setFor(List<String> names) {
        audiences = names;
    }

    @Override
    void run(Folders folders, BuildLog log) throws IOException {
        CheckStep step = new CheckStep(folders, log);
        chooseFonts(step);
        step.strict = strict;
        step.onlyRules = onlyRules;
        step.skipRules = skipRules;
        step.reportFile = reportFile;
        step.audiences = audiences;
        step.errors = errors;
        step.baseline = baseline;
        step.updateBaseline = updateBaseline;
        step.findingsFile = findingsFile;
        step.findingsFormat = findingsFormat;
        step.rootDirectory = rootDirectory;
        File folder = checkDirectory != null ? checkDirectory : folders.patchedOrOriginal(Set.of());
        if (checkDirectory != null || !folders.skipsForLackOf(folder, log)) {
            step.check(folder);
        }
    }
}
