package dev.fontmend.gradle;

import java.util.List;
import java.util.Map;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.file.Directory;
import org.gradle.api.plugins.JavaPlugin;
import org.gradle.api.provider.Provider;
import org.gradle.api.specs.Spec;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.language.base.plugins.LifecycleBasePlugin;

/** Adds the {@link FontmendExtension fontmend} block and its tasks to a project. */
public final class FontmendPlugin implements Plugin<Project> {
    private static final String GROUP = "fonts";

    @Override
    public void apply(Project project) {
        FontmendExtension block = project.getExtensions().create("fontmend", FontmendExtension.class);
        Conventions.ofBlock(block, project);
        project.getTasks().withType(FontTask.class).configureEach(task -> {
            Conventions.ofFonts(task, block);
            task.setGroup(GROUP);
            task.onlyIf(
                    "fontmend.skip is false",
                    self -> !((FontTask) self).getSkip().get());
        });
        TaskProvider<PatchFonts> patch = registerPatching(project, block);
        Provider<Directory> patched = patch.flatMap(PatchFonts::getOutputDirectory);
        TaskProvider<CheckFonts> check = registerChecking(project, block, patched);
        registerCollecting(project, block, patched);
        project.getPlugins().withType(LifecycleBasePlugin.class, base -> {
            project.getTasks().named(LifecycleBasePlugin.ASSEMBLE_TASK_NAME, task -> task.dependsOn(patch));
            project.getTasks().named(LifecycleBasePlugin.CHECK_TASK_NAME, task -> task.dependsOn(check));
        });
        project.getPlugins().withType(JavaPlugin.class, java -> joinResources(project, patch));
    }

    /** The folder of a task's own, in which its fonts lie under {@code fonts} unless it is told otherwise. */
    private static Provider<Directory> rootOf(Project project, String task) {
        return project.getLayout().getBuildDirectory().dir("generated/" + task);
    }

    private static Provider<Boolean> writes(FontmendExtension block) {
        return block.getDryRun().zip(block.getFailOnChange(), (dryRun, gate) -> !dryRun && !gate);
    }

    /** If it ran, Gradle would remove its earlier outputs. */
    private static void skipInDryRuns(FontTask task, FontmendExtension block) {
        Provider<Boolean> writes = writes(block);
        task.onlyIf("neither dryRun nor failOnChange is set", self -> writes.get());
    }

    private static TaskProvider<PatchFonts> registerPatching(Project project, FontmendExtension block) {
        project.getTasks().withType(PatchingTask.class).configureEach(task -> Conventions.ofPatch(task, block));
        project.getTasks()
                .withType(PreviewFonts.class)
                .configureEach(task -> task.getFailOnChange().convention(block.getFailOnChange()));
        TaskProvider<PreviewFonts> preview = project.getTasks()
                .register(
                        "previewFonts",
                        PreviewFonts.class,
                        task -> task.setDescription("Prints what patchFonts would change."));
        project.getTasks().withType(PatchFonts.class).configureEach(task -> {
            task.getOutputDirectory().convention(rootOf(project, task.getName()).map(root -> root.dir("fonts")));
            skipInDryRuns(task, block);
        });
        TaskProvider<PatchFonts> patch = project.getTasks().register("patchFonts", PatchFonts.class, task -> {
            task.setDescription("Writes patched copies of the fonts.");
            task.getOutputDirectory().convention(block.getOutputDirectory());
            task.dependsOn(writes(block).map(writing -> writing ? List.of() : List.of(preview)));
        });
        block.getOutputDirectory().convention(rootOf(project, patch.getName()).map(root -> root.dir("fonts")));
        return patch;
    }

    private static TaskProvider<CheckFonts> registerChecking(
            Project project, FontmendExtension block, Provider<Directory> patched) {
        project.getTasks().withType(CheckFonts.class).configureEach(task -> {
            Conventions.ofCheck(task, block);
            // The baseline is no output, so neither the cache nor an earlier run can stand in for writing it.
            Spec<Task> leavesBaseline =
                    self -> !((CheckFonts) self).getUpdateBaseline().get();
            task.getOutputs().upToDateWhen(leavesBaseline);
            task.getOutputs().cacheIf("updateBaseline is false", leavesBaseline);
            task.getPatchedDirectory().convention(patched);
        });
        return project.getTasks().register("checkFonts", CheckFonts.class, task -> {
            task.setDescription("Checks the fonts, and fails on errors.");
            task.getReportFile().convention(block.getReportFile());
            task.getFindingsFile().convention(block.getFindingsFile());
            task.getFindingsFormat().convention(block.getFindingsFormat());
        });
    }

    private static void registerCollecting(Project project, FontmendExtension block, Provider<Directory> patched) {
        project.getTasks().withType(CollectFonts.class).configureEach(task -> {
            Conventions.ofWriting(task, block);
            skipInDryRuns(task, block);
            task.getPatchedDirectory().convention(patched);
        });
        project.getTasks().register("collectFonts", CollectFonts.class, task -> {
            task.setDescription("Gathers the fonts in the collection collectionFile.");
            task.getCollectionFile().convention(block.getCollectionFile());
        });
    }

    /** The fonts go past processResources, since a filter there would read them as text and destroy them. */
    private static void joinResources(Project project, TaskProvider<PatchFonts> patch) {
        Provider<List<Directory>> roots = rootOf(project, patch.getName())
                .zip(
                        patch.flatMap(task -> task.getOutputDirectory().getLocationOnly()),
                        (root, output) ->
                                output.getAsFile().equals(root.dir("fonts").getAsFile()) ? List.of(root) : List.of());
        project.getExtensions()
                .getByType(SourceSetContainer.class)
                .named(SourceSet.MAIN_SOURCE_SET_NAME, main -> main.getOutput().dir(Map.of("builtBy", patch), roots));
    }
}
