package dev.fontmend.gradle;

import dev.fontmend.plugin.internal.BuildFailure;
import dev.fontmend.plugin.internal.CollectStep;
import dev.fontmend.plugin.internal.Folders;
import java.io.File;
import java.util.Set;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.OutputFile;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.TaskAction;

/**
 * Gathers the patched fonts in one collection. To pick among them, set {@code includes}, {@code excludes} or
 * {@code faces} on this task, which does not take those three from the {@code fontmend} block.
 */
@CacheableTask
public abstract class CollectFonts extends FontTask implements WritingParameters {
    /** The folder of the fonts to gather. By default it is the output of {@code patchFonts}. */
    @Internal
    public abstract DirectoryProperty getPatchedDirectory();

    /** The file to write, with the extension .ttc, .otc or .woff2. */
    @OutputFile
    public abstract RegularFileProperty getCollectionFile();

    /** The extension picks the container, and Gradle does not count an output's name as an input. */
    @Input
    protected Provider<String> getCollectionName() {
        return getCollectionFile()
                .getLocationOnly()
                .map(file -> file.getAsFile().getName());
    }

    /** The patched fonts, by which Gradle tells whether the task must run. */
    @InputFiles
    @IgnoreEmptyDirectories
    @PathSensitive(PathSensitivity.RELATIVE)
    protected FileCollection getPatchedFonts() {
        return fontsIn(getPatchedDirectory());
    }

    /**
     * Fails unless the output lies apart from the sources. This is an input because Gradle looks at those before it
     * removes or restores an output, while the action would look too late.
     */
    @Input
    protected boolean isApartFromSources() {
        File file = getCollectionFile().getAsFile().getOrNull();
        Folders folders = folders(getPatchedDirectory());
        if (file != null && file.toPath().startsWith(folders.output().toPath())) {
            throw new BuildFailure("collectionFile lies in outputDirectory, which belongs to another task");
        } else if (file != null) {
            BuildFailure.translating(() -> folders.requireOutsideSources("collectionFile", file.getParentFile()));
        }
        return true;
    }

    /** Writes the collection. */
    @TaskAction
    protected void collect() {
        Folders folders = folders(getPatchedDirectory());
        CollectStep step = new CollectStep(folders, log());
        step.dsig = getDsig().getOrNull();
        step.brotliQuality = getBrotliQuality().getOrNull();
        chooseFonts(step);
        BuildFailure.translating(
                () -> step.collect(folders.output(), getCollectionFile().get().getAsFile(), Set.of()));
    }
}
