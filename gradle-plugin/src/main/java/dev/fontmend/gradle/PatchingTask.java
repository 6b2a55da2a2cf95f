package dev.fontmend.gradle;

import dev.fontmend.plugin.internal.BuildLog;
import dev.fontmend.plugin.internal.Edits;
import dev.fontmend.plugin.internal.Folders;
import dev.fontmend.plugin.internal.PatchStep;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.gradle.api.file.FileCollection;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.work.DisableCachingByDefault;

/** The common type of {@link PatchFonts} and {@link PreviewFonts}, which a build does not extend. */
@DisableCachingByDefault(because = "each kind of task decides")
public abstract class PatchingTask extends FontTask implements PatchParameters {
    PatchingTask() {}

    /** The source fonts, by which Gradle tells whether the task must run. */
    @InputFiles
    @IgnoreEmptyDirectories
    @PathSensitive(PathSensitivity.RELATIVE)
    protected FileCollection getSourceFonts() {
        return fontsIn(getSourceDirectory());
    }

    /** The other files that the outputs depend on: a fallback font, and the fonts that the patch copies from. */
    @InputFiles
    @PathSensitive(PathSensitivity.RELATIVE)
    protected FileCollection getOtherSources() {
        return getLayout()
                .files(
                        getFallback().map(List::of).orElse(List.of()),
                        getPatchFile()
                                .map(patch -> sourcesOf(patch.getAsFile()))
                                .orElse(List.of()));
    }

    private List<Path> sourcesOf(File patch) {
        Edits edits = new Edits();
        edits.patchFile = patch;
        edits.params = getParams().get();
        return edits.sourcesOfPatch(getSourceDirectory().get().getAsFile());
    }

    final PatchStep step(Folders folders, BuildLog log) {
        PatchStep step = new PatchStep(folders, log);
        chooseFonts(step);
        step.dsig = getDsig().getOrNull();
        step.brotliQuality = getBrotliQuality().getOrNull();
        step.edits.upgradeTo = getUpgradeTo().map(String::valueOf).getOrNull();
        step.edits.keep = getKeep().get();
        step.edits.patchFile = getPatchFile().getAsFile().getOrNull();
        step.edits.assignments = getAssignments().get();
        step.edits.params = getParams().get();
        step.edits.replace = getReplace().get();
        step.edits.advice = getAdvice().get();
        step.edits.fix = getFix().get();
        step.edits.onlyFixes = getOnlyFixes().get();
        step.edits.skipFixes = getSkipFixes().get();
        step.edits.accept = getAccept().get();
        step.edits.upgrade = getUpgrade().get();
        step.edits.force = getForce().get();
        step.edits.outputTimestamp = getOutputTimestamp().getOrNull();
        step.acrossFamily = getAcrossFamily().get();
        step.formats = getFormats().get();
        step.outputName = getOutputName().getOrNull();
        step.split = getSplit().get();
        step.css.name = getCss().getOrNull();
        step.css.urlPrefix = getUrlPrefix().getOrNull();
        step.css.fallback = getFallback().getOrNull();
        step.css.projectDirectory = projectFolder();
        return step;
    }
}
