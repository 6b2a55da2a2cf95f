package dev.fontmend.plugin.internal;

import dev.fontmend.batch.Batch;
import dev.fontmend.batch.Failure;
import dev.fontmend.batch.Listener;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Spelling;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.codehaus.plexus.util.DirectoryScanner;
import org.jspecify.annotations.Nullable;

/** What all steps share: which fonts count, and what happens when one fails. */
public abstract class Step {
    public List<String> includes = List.of();
    public List<String> excludes = List.of();
    public List<Integer> faces = List.of();
    public @Nullable Integer jobs;

    final Folders folders;
    final BuildLog log;
    private final List<String> failures = new ArrayList<>();

    Step(Folders folders, BuildLog log) {
        this.folders = folders;
        this.log = log;
    }

    /** Finding none is a mistake, since a build that silently patches nothing ships the wrong fonts. */
    final Batch fontsIn(File folder, Batch empty) {
        if (!folder.isDirectory()) {
            throw new BuildFailure("There is no folder " + folder);
        }
        Batch fonts = empty.and(List.of(folder.toPath())).withFaces(faces);
        fonts = jobs == null ? fonts : fonts.withThreads(jobs);
        if (!includes.isEmpty() || !excludes.isEmpty()) {
            Set<String> chosen = chosenIn(folder);
            fonts = fonts.filter(font -> chosen.contains(font.toString()));
        }
        if (fonts.inputs().isEmpty()) {
            throw new BuildFailure("The includes and excludes leave no font in " + folder);
        }
        return fonts;
    }

    private Set<String> chosenIn(File folder) {
        DirectoryScanner scanner = new DirectoryScanner();
        scanner.setBasedir(folder);
        scanner.setCaseSensitive(false);
        scanner.setIncludes(includes.isEmpty() ? null : includes.toArray(new String[0]));
        scanner.setExcludes(excludes.toArray(new String[0]));
        scanner.scan();
        return Set.of(scanner.getIncludedFiles());
    }

    /** A font that fails does not stop the others. {@link #requireNoFailures} fails the build afterwards. */
    final <T> Listener<T> logging(Consumer<T> onResult) {
        return new Listener<>() {
            @Override
            public void accept(T result) {
                onResult.accept(result);
            }

            @Override
            public void failed(Failure failure) {
                String problem = Escapes.controls(failure + BuildFailure.hintAfter(failure.cause()));
                failures.add(problem);
                log.error().accept(problem);
                log.debug().accept(failure.cause());
            }
        };
    }

    final void requireNoFailures() {
        if (!failures.isEmpty()) {
            throw new BuildFailure(Spelling.count(failures.size(), "font") + " failed: " + Spelling.some(failures));
        }
    }
}
