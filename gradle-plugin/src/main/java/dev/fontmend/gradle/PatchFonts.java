package dev.fontmend.gradle;

import dev.fontmend.plugin.internal.BuildFailure;
import dev.fontmend.plugin.internal.Folders;
import java.util.HashMap;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.TaskAction;
import org.gradle.work.InputChanges;

/** Writes patched copies of the source fonts, and their stylesheet. */
@CacheableTask
public abstract class PatchFonts extends PatchingTask {
    /** The folder of the patched fonts. They keep their paths below the source folder. */
    @OutputDirectory
    public abstract DirectoryProperty getOutputDirectory();

    /**
     * Fails unless the outputs lie apart from the sources. This is an input because Gradle looks at those before it
     * removes or restores an output, while the action would look too late.
     */
    @Input
    protected boolean isApartFromSources() {
        Folders folders = folders(getOutputDirectory());
        BuildFailure.translating(() -> {
            folders.requireOutsideSources("outputDirectory", folders.output());
            if (folders.source()
                    .getCanonicalFile()
                    .toPath()
                    .startsWith(folders.output().getCanonicalFile().toPath())) {
                throw new BuildFailure("sourceDirectory lies in outputDirectory, which Gradle may clear");
            }
        });
        return true;
    }

    /**
     * Patches the fonts.
     *
     * @param changes not looked at. Asking for them has Gradle remove the task's earlier outputs first, and only those
     */
    @TaskAction
    protected void patch(InputChanges changes) {
        Folders folders = folders(getOutputDirectory());
        if (!folders.skipsForLackOf(folders.source(), log())) {
            BuildFailure.translating(() -> step(folders, log()).write(new HashMap<>()));
        }
    }
}
