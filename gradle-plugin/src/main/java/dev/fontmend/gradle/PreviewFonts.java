package dev.fontmend.gradle;

import dev.fontmend.plugin.internal.BuildFailure;
import dev.fontmend.plugin.internal.BuildLog;
import dev.fontmend.plugin.internal.Folders;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;

/** Prints what patching would change, and writes nothing. */
@UntrackedTask(because = "it only prints")
public abstract class PreviewFonts extends PatchingTask {
    /** Fails the build if a source font would change. */
    @Input
    public abstract Property<Boolean> getFailOnChange();

    /** Patches the fonts in memory. */
    @TaskAction
    protected void preview() {
        Folders folders = folders(getLayout().getBuildDirectory());
        BuildLog log = log(getLogger()::lifecycle);
        if (!folders.skipsForLackOf(folders.source(), log)) {
            BuildFailure.translating(
                    () -> step(folders, log).preview(getFailOnChange().get()));
        }
    }
}
