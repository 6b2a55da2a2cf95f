package dev.fontmend.patch.internal.step;

import dev.fontmend.Edit;
import dev.fontmend.Edited;
import dev.fontmend.Face;
import dev.fontmend.error.FontException;
import dev.fontmend.internal.editing.engine.EditOptions;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** The steps of a patch, in order. */
public final class Steps implements Edit {
    /**
     * With more steps than this, the faces of each step are counted first, so that a step with one face needs no pass
     * over all fonts.
     */
    private static final int FEW = 8;

    private final List<Step> steps;
    private final PatternIndex index;
    private final List<Integer> forEveryFile;
    private final EditOptions options;

    private Steps(List<Step> steps, PatternIndex index, List<Integer> forEveryFile, EditOptions options) {
        this.steps = steps;
        this.index = index;
        this.forEveryFile = forEveryFile;
        this.options = options;
    }

    public static Steps of(List<Step> steps, ReaderContext context) {
        return new Steps(
                List.copyOf(steps),
                new PatternIndex(steps, context.names),
                IntStream.range(0, steps.size())
                        .filter(position -> steps.get(position).files().isEmpty())
                        .boxed()
                        .toList(),
                context.options());
    }

    public Steps with(UnaryOperator<EditOptions> change) {
        return new Steps(steps, index, forEveryFile, change.apply(options));
    }

    /** Each action sees the faces that reach it, as they are by then. */
    @Override
    public Steps acrossFamilies(Iterable<Face> faces) {
        return across(faces, true);
    }

    @Override
    public Steps preparedFor(Iterable<Face> faces) {
        for (Step step : steps) {
            for (StepAction action : step.actions()) {
                if (action.needsFamily()) {
                    return across(faces, false);
                }
            }
        }
        return this;
    }

    private Steps across(Iterable<Face> faces, boolean everyAction) {
        int[] counts = facesOfEachStep(faces);
        List<Step> bound = new ArrayList<>(steps);
        Steps result = new Steps(bound, index, forEveryFile, options);
        for (int next = 0; next < steps.size(); next++) {
            int position = next;
            Step step = steps.get(position);
            List<StepAction> actions = new ArrayList<>();
            for (StepAction action : step.actions()) {
                if (!everyAction && !action.needsFamily()) {
                    actions.add(action);
                    continue;
                }
                Step begun = step.with(List.copyOf(actions));
                actions.add(
                        counts[position] <= 1
                                ? action.alone()
                                : action.acrossStep(
                                        () -> result.reaching(position, step.with(List.of()), faces),
                                        () -> result.reaching(position, begun, faces),
                                        options));
            }
            bound.set(position, step.with(actions));
        }
        return result;
    }

    /** An upper limit for the number of faces that reach each step. Their conditions are not tested. */
    private int[] facesOfEachStep(Iterable<Face> faces) {
        int[] counts = new int[steps.size()];
        if (steps.size() - forEveryFile.size() <= FEW) {
            Arrays.fill(counts, Integer.MAX_VALUE);
            return counts;
        }
        for (Face face : faces) {
            stepsFor(face, matches(face)).forEach(position -> counts[position]++);
        }
        return counts;
    }

    private Iterator<Face> reaching(int position, Step begun, Iterable<Face> faces) {
        return StreamSupport.stream(faces.spliterator(), false)
                .flatMap(face -> {
                    NavigableSet<Integer> chosen = stepsFor(face, matches(face));
                    try {
                        Edited soFar = chosen.contains(position) ? apply(face, chosen.headSet(position)) : null;
                        return soFar != null && begun.condition().test(soFar.face())
                                ? Stream.of(begun.applyActions(soFar, options).face())
                                : Stream.empty();
                    } catch (FontException reportedWhenThatFaceIsEdited) {
                        return Stream.empty();
                    }
                })
                .iterator();
    }

    @Override
    public boolean hasDoubtfulValue() {
        return steps.stream().flatMap(step -> step.actions().stream()).anyMatch(StepAction::hasDoubtfulValue);
    }

    /** The sources that single fonts have. Conditions are not tested, so some may go unread. */
    @Override
    public List<Path> sources(Collection<Path> fonts) {
        List<Path> sources = new ArrayList<>();
        for (Path font : fonts) {
            Stream<Integer> matching = forEveryFile.size() == steps.size()
                    ? Stream.empty()
                    : index.matching(font).stream().map(PatternIndex.Filed::step);
            Stream.concat(forEveryFile.stream(), matching)
                    .flatMap(position -> steps.get(position).actions().stream())
                    .forEach(action -> action.sourceFor(font).ifPresent(sources::add));
        }
        return sources;
    }

    /** A copy with a last step for every face. */
    public Steps followedBy(List<StepAction> actions) {
        return new Steps(
                Stream.concat(steps.stream(), Stream.of(Step.of(actions))).toList(),
                index,
                Stream.concat(forEveryFile.stream(), Stream.of(steps.size())).toList(),
                options);
    }

    public List<Path> files() {
        return patterns()
                .flatMap(pattern -> Stream.ofNullable(pattern.named))
                .distinct()
                .toList();
    }

    /** A warning for the patterns that match none of the fonts. */
    public List<String> unmatched(Collection<Path> fonts) {
        Set<FilePattern> matched = new HashSet<>();
        fonts.forEach(font -> index.matching(font).forEach(filed -> matched.add(filed.pattern())));
        List<String> idle = patterns()
                .filter(pattern -> !matched.contains(pattern))
                .map(pattern -> Escapes.quoted(pattern.text) + " (" + pattern.line + ")")
                .toList();
        return idle.isEmpty() ? List.of() : List.of("none of the fonts matches " + Spelling.some(idle));
    }

    private Stream<FilePattern> patterns() {
        return steps.stream().flatMap(step -> step.files().stream());
    }

    private List<PatternIndex.Filed> matches(Face face) {
        return forEveryFile.size() == steps.size()
                ? List.of()
                : face.file().map(Path::of).map(index::matching).orElse(List.of());
    }

    private NavigableSet<Integer> stepsFor(Face face, List<PatternIndex.Filed> matches) {
        NavigableSet<Integer> chosen = new TreeSet<>();
        Stream.concat(forEveryFile.stream(), matches.stream().map(PatternIndex.Filed::step))
                .filter(position -> steps.get(position).isFor(face))
                .forEach(chosen::add);
        return chosen;
    }

    @Override
    public Edited apply(Face face) {
        List<PatternIndex.Filed> matches = matches(face);
        matches.forEach(filed -> filed.pattern().requireNoNamesake(face));
        return apply(face, stepsFor(face, matches));
    }

    private Edited apply(Face face, Set<Integer> chosen) {
        Edited result = Edited.unchanged(face);
        for (int position : chosen) {
            Step step = steps.get(position);
            result = step.condition().test(result.face()) ? step.applyActions(result, options) : result;
        }
        return result;
    }
}
