package dev.fontmend.patch.internal.step;

import dev.fontmend.Edit;
import dev.fontmend.Edited;
import dev.fontmend.Face;
import dev.fontmend.edit.Assignments;
import dev.fontmend.error.FontException;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** The steps of a patch, in order. Those for single files are indexed, since a sheet has one for each of thousands. */
public final class Steps implements Edit {
    private final List<Step> steps;
    private final Map<Path, List<Integer>> byFile = new HashMap<>();
    private final List<Integer> general = new ArrayList<>();

    public Steps(List<Step> steps) {
        this.steps = List.copyOf(steps);
        for (int i = 0; i < steps.size(); i++) {
            List<FilePattern> files = steps.get(i).files();
            if (files.size() == 1 && files.get(0).exact != null) {
                byFile.computeIfAbsent(files.get(0).exact, file -> new ArrayList<>())
                        .add(i);
            } else {
                general.add(i);
            }
        }
    }

    public Steps adjusted(UnaryOperator<Assignments> adjustment) {
        return new Steps(steps.stream().map(step -> step.adjusted(adjustment)).toList());
    }

    /** Each set of assignments sees the faces that reach it, as they are by then. */
    public Steps acrossFamilies(Iterable<Face> faces) {
        List<Step> bound = new ArrayList<>();
        for (Step step : steps) {
            List<Edit> actions = new ArrayList<>();
            int position = bound.size();
            for (Edit action : step.actions()) {
                Step begun = step.with(List.copyOf(actions));
                actions.add(
                        action instanceof CitedAssignments set
                                ? set.acrossFamilies(() -> new Steps(bound.subList(0, position)).reaching(begun, faces))
                                : action);
            }
            bound.add(step.with(actions));
        }
        return new Steps(bound);
    }

    private Iterator<Face> reaching(Step next, Iterable<Face> faces) {
        return StreamSupport.stream(faces.spliterator(), false)
                .filter(face -> isForFile(next, face))
                .flatMap(face -> {
                    try {
                        return Stream.of(apply(face))
                                .filter(soFar -> next.condition().test(soFar.face()))
                                .map(soFar -> next.applyActions(soFar).face())
                                .toList()
                                .stream();
                    } catch (FontException reportedWhenThatFaceIsEdited) {
                        return Stream.empty();
                    }
                })
                .iterator();
    }

    public boolean hasDoubtfulValue() {
        return steps.stream()
                .flatMap(step -> step.actions().stream())
                .anyMatch(action -> action instanceof CitedAssignments set && set.hasDoubtfulValue());
    }

    public List<Path> files() {
        return patterns()
                .flatMap(pattern -> Stream.ofNullable(pattern.named))
                .distinct()
                .toList();
    }

    /** A warning for the patterns that match none of the fonts. */
    public List<String> unmatched(Collection<Path> fonts) {
        Set<Path> present = byFile.isEmpty()
                ? Set.of()
                : fonts.stream().map(FilePattern::identity).collect(Collectors.toSet());
        List<String> idle = patterns()
                .filter(pattern -> (pattern.exact != null && !byFile.isEmpty())
                        ? !present.contains(pattern.exact)
                        : fonts.stream().noneMatch(pattern::matches))
                .map(pattern -> Escapes.quoted(pattern.text) + " (" + pattern.line + ")")
                .toList();
        return idle.isEmpty() ? List.of() : List.of("none of the fonts matches " + Spelling.some(idle));
    }

    private Stream<FilePattern> patterns() {
        return steps.stream().flatMap(step -> step.files().stream());
    }

    private static boolean isForFile(Step step, Face face) {
        return step.files().isEmpty()
                || pathOf(face)
                        .filter(path -> step.files().stream().anyMatch(pattern -> pattern.matches(path)))
                        .isPresent();
    }

    private static Optional<Path> pathOf(Face face) {
        return face.file().map(Path::of);
    }

    @Override
    public Edited apply(Face face) {
        Set<Integer> chosen = new TreeSet<>();
        general.stream().filter(index -> isForFile(steps.get(index), face)).forEach(chosen::add);
        if (!byFile.isEmpty()) {
            pathOf(face).map(FilePattern::identity).map(byFile::get).ifPresent(chosen::addAll);
        }
        Edited result = Edited.unchanged(face);
        for (int index : chosen) {
            Step step = steps.get(index);
            result = step.condition().test(result.face()) ? step.applyActions(result) : result;
        }
        return result;
    }
}
