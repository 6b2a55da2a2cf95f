package dev.fontmend.gradle;

import dev.fontmend.plugin.internal.BuildFailure;
import dev.fontmend.plugin.internal.CheckStep;
import dev.fontmend.plugin.internal.Folders;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.RegularFile;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.Optional;
import org.gradle.api.tasks.OutputFile;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.TaskAction;

/** Checks fonts and their families, and fails the build on errors. */
@CacheableTask
public abstract class CheckFonts extends FontTask implements CheckParameters {
    private final File rootDirectory = getProject().getRootDir();

    /**
     * The folder of the patched fonts, which is checked unless {@code checkDirectory} is set. By default it is the
     * output of {@code patchFonts}.
     */
    @Internal
    public abstract DirectoryProperty getPatchedDirectory();

    /** An HTML page to write, with pictures of the metrics and the findings. It is written even if the check fails. */
    @OutputFile
    @Optional
    public abstract RegularFileProperty getReportFile();

    /** A file to write the findings to. It is written even if the check fails. */
    @OutputFile
    @Optional
    public abstract RegularFileProperty getFindingsFile();

    /** The format of findingsFile: text, grouped, json, sarif, github, gitlab, junit or patch. */
    @Input
    @Optional
    public abstract Property<String> getFindingsFormat();

    /** Where the fonts lie, as far as that matters: a baseline names them from its folder, and findingsFile in full. */
    @Input
    protected List<String> getLocations() {
        Path start = getBaseline().isPresent()
                ? getBaseline().get().getAsFile().toPath()
                : projectFolder().toPath();
        return Stream.of(getCheckDirectory().orElse(getPatchedDirectory()), getSourceDirectory())
                .map(folder -> folder.get().getAsFile().toPath())
                .map(folder ->
                        getFindingsFile().isPresent() || !folder.getRoot().equals(start.getRoot())
                                ? folder
                                : start.relativize(folder))
                .map(folder -> folder.toString().replace(File.separatorChar, '/'))
                .toList();
    }

    /** The fonts of {@code checkDirectory} or the patched ones, by which Gradle tells whether the task must run. */
    @InputFiles
    @IgnoreEmptyDirectories
    @PathSensitive(PathSensitivity.RELATIVE)
    protected FileCollection getCheckedFonts() {
        return fontsIn(getCheckDirectory().isPresent() ? getCheckDirectory() : getPatchedDirectory());
    }

    /** The source fonts, which are checked where none were patched. */
    @InputFiles
    @IgnoreEmptyDirectories
    @PathSensitive(PathSensitivity.RELATIVE)
    protected FileCollection getSourceFonts() {
        return fontsIn(getSourceDirectory());
    }

    /** The number of findings. Gradle can skip a task, or take it from the cache, only if it has an output. */
    @OutputFile
    protected Provider<RegularFile> getTallyFile() {
        return getLayout().getBuildDirectory().file("fontmend/" + getName() + ".txt");
    }

    /** Checks the fonts. */
    @TaskAction
    protected void check() {
        Folders folders = folders(getPatchedDirectory());
        CheckStep step = new CheckStep(folders, log());
        step.strict = getStrict().get();
        step.onlyRules = getOnlyRules().get();
        step.skipRules = getSkipRules().get();
        step.reportFile = getReportFile().getAsFile().getOrNull();
        step.audiences = getFor().get();
        step.errors = getErrors().get();
        step.baseline = getBaseline().getAsFile().getOrNull();
        step.updateBaseline = getUpdateBaseline().get();
        step.findingsFile = getFindingsFile().getAsFile().getOrNull();
        step.findingsFormat = getFindingsFormat().getOrNull();
        step.rootDirectory = rootDirectory;
        boolean named = getCheckDirectory().isPresent();
        File folder = named ? getCheckDirectory().get().getAsFile() : folders.patchedOrOriginal(Set.of());
        step.jobs = getJobs().getOrNull();
        // The patched fonts were chosen before patching, and by other names, so they all count.
        if (named || folder.equals(folders.source())) {
            chooseFonts(step);
        }
        if (named || !folders.skipsForLackOf(folder, log())) {
            BuildFailure.translating(
                    () -> Files.writeString(getTallyFile().get().getAsFile().toPath(), step.check(folder) + "\n"));
        }
    }
}
