package dev.fontmend.internal.editing.auto;

import dev.fontmend.Face;
import dev.fontmend.error.EditException;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.format.measure.Survey;
import dev.fontmend.internal.format.outline.Box;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * How far a face's letters lean.
 *
 * @param degrees counter-clockwise from the vertical, so negative for a lean to the right
 * @param letters those whose stems agree on it
 */
record Stems(double degrees, String letters) {
    /** Letters whose leftmost stroke is a stem of their whole height. The first script that the face has counts. */
    private static final List<String> LETTERS = List.of("BDEFHIKLPRbhkl", "БВГЕКНПРШ", "ΒΓΕΗΙΚΠΡ");
    /** Shares of a letter's height that are clear of serifs and crossbars, lowest first. */
    private static final double[] LEVELS = {0.25, 0.32, 0.68, 0.75};

    private static final double AGREEMENT_DEGREES = 1;
    private static final double STEEPEST_DEGREES = 45;
    /** How far the middle of a stem may be from a straight line, as a share of the letter's height. */
    private static final double STRAYING = 0.004;

    private static final double WIDENING = 1.3;

    /** Refuses unless most of the letters have a straight stem, and two thirds of those stems agree. */
    static Stems of(Face face) {
        Survey survey = Tables.surveyOf(face);
        for (String script : face.measurements().isSymbolFont() ? List.<String>of() : LETTERS) {
            List<Stems> stems = new ArrayList<>();
            int drawn = 0;
            for (int letter : script.codePoints().toArray()) {
                Optional<Box> box = survey.boxOf(letter);
                if (box.isPresent()) {
                    drawn++;
                    lean(Silhouette.of(survey, letter), box.get())
                            .ifPresent(lean -> stems.add(new Stems(lean, Character.toString(letter))));
                }
            }
            if (drawn > 0) {
                return agreed(stems, drawn);
            }
        }
        throw refusal("the font has no outline of a Latin, Cyrillic or Greek letter with a stem, such as H or l");
    }

    private static Stems agreed(List<Stems> stems, int drawn) {
        if (3 * stems.size() < drawn) {
            throw refusal("too few of the letters have a straight stem");
        }
        List<Stems> sorted = stems.stream()
                .sorted(Comparator.comparingDouble(Stems::degrees))
                .toList();
        double median = sorted.get(sorted.size() / 2).degrees;
        List<Stems> agreeing = stems.stream()
                .filter(stem -> Math.abs(stem.degrees - median) <= AGREEMENT_DEGREES)
                .toList();
        if (3 * agreeing.size() < 2 * stems.size()) {
            throw refusal("the stems lean differently, from " + Math.round(sorted.get(0).degrees) + " to "
                    + Math.round(sorted.get(sorted.size() - 1).degrees) + " degrees");
        }
        return new Stems(median, agreeing.stream().map(Stems::letters).collect(Collectors.joining(" ")));
    }

    private static EditException refusal(String cause) {
        return new EditException("post.italicAngle cannot be measured: " + cause + "; give it as a number");
    }

    private static Optional<Double> lean(Silhouette shape, Box box) {
        double height = box.yMax() - Math.max(0, box.yMin());

        List<Silhouette.Span> spans = new ArrayList<>();
        for (double level : LEVELS) {
            shape.firstSpan(box.yMax() - (1 - level) * height).ifPresent(spans::add);
        }
        if (spans.size() < LEVELS.length || height <= 0) {
            return Optional.empty();
        }
        Silhouette.Span foot = spans.get(0);
        double shiftPerLevel =
                (spans.get(LEVELS.length - 1).middle() - foot.middle()) / (LEVELS[LEVELS.length - 1] - LEVELS[0]);
        for (int i = 1; i < LEVELS.length; i++) {
            Silhouette.Span span = spans.get(i);
            if (Math.abs(foot.middle() + shiftPerLevel * (LEVELS[i] - LEVELS[0]) - span.middle()) > STRAYING * height
                    || Math.max(span.width(), foot.width()) > WIDENING * Math.min(span.width(), foot.width())) {
                return Optional.empty();
            }
        }
        return Optional.of(-Math.toDegrees(Math.atan(shiftPerLevel / height)))
                .filter(degrees -> Math.abs(degrees) <= STEEPEST_DEGREES);
    }
}
