package dev.fontmend.gradle;

import dev.fontmend.batch.FontInput;
import dev.fontmend.plugin.internal.BuildLog;
import dev.fontmend.plugin.internal.Folders;
import dev.fontmend.plugin.internal.Step;
import java.io.File;
import java.util.function.Consumer;
import javax.inject.Inject;
import org.gradle.api.DefaultTask;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileTree;
import org.gradle.api.file.ProjectLayout;
import org.gradle.api.logging.Logger;
import org.gradle.work.DisableCachingByDefault;

/**
 * The common type of the plugin's tasks, which a build does not extend. It is public because a Kotlin script that
 * configures several of the tasks together must be able to see their common type.
 */
@DisableCachingByDefault(because = "each kind of task decides")
public abstract class FontTask extends DefaultTask implements FontParameters {
    static final String DEFAULT_SOURCE = "src/main/fonts";

    FontTask() {}

    /** For Gradle to inject. */
    @Inject
    @SuppressWarnings("JavaxInjectOnAbstractMethod") // Gradle generates the method.
    protected abstract ProjectLayout getLayout();

    /** The fonts in a folder as an input. The build's own folder is left out where the fonts are the whole project. */
    final FileTree fontsIn(DirectoryProperty folder) {
        File build = buildFolder();
        return folder.getAsFileTree()
                .matching(fonts -> fonts.include(file -> file.isDirectory()
                        ? !file.getFile().equals(build)
                        : FontInput.hasFontExtension(file.getName())));
    }

    final File projectFolder() {
        return getLayout().getProjectDirectory().getAsFile();
    }

    private File buildFolder() {
        return getLayout().getBuildDirectory().get().getAsFile();
    }

    final Folders folders(DirectoryProperty output) {
        File source = getSourceDirectory().get().getAsFile();
        return new Folders(
                source,
                output.get().getAsFile(),
                buildFolder(),
                !source.equals(new File(projectFolder(), DEFAULT_SOURCE)));
    }

    /** Gradle's builds are quiet, so the account of changes appears only with {@code --info}. */
    final BuildLog log() {
        return log(getLogger()::info);
    }

    final BuildLog log(Consumer<String> info) {
        Logger logger = getLogger();
        return new BuildLog(info, logger::warn, logger::error, cause -> logger.debug("The font failed", cause));
    }

    final void chooseFonts(Step step) {
        step.includes = getIncludes().get();
        step.excludes = getExcludes().get();
        step.faces = getFaces().get();
        step.jobs = getJobs().getOrNull();
    }
}
