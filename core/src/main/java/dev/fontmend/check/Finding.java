package dev.fontmend.check;

import dev.fontmend.Face;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.text.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Something that is wrong with a face. */
public final class Finding {
    /** Where a face came from, which is all that a finding keeps of it. */
    record Place(@Nullable String file, int index, boolean inCollection) {
        static Place of(Face face) {
            return new Place(face.file().orElse(null), face.index(), face.isInCollection());
        }

        /** A command line that edits this face in place. */
        String command(String verb, String arguments) {
            return "fontmend " + verb + " " + (file == null ? "FONT" : shellWord(file))
                    + (inCollection ? " --face " + index : "") + (arguments.isEmpty() ? "" : " " + arguments) + " -i";
        }

        static String shellWord(String word) {
            boolean plain = word.chars().allMatch(c -> Character.isLetterOrDigit(c) || "/._-+:@,=%".indexOf(c) >= 0);
            return plain ? word : "'" + word.replace("'", "'\\''") + "'";
        }
    }

    private final String problem;
    final @Nullable Consumer<Draft> mend;
    private final Place place;
    private final Rule rule;
    private final String field;

    /** Words the remedy for the face at a place. */
    private final Function<Place, String> remedy;

    Finding(
            Place place,
            Rule rule,
            String field,
            String problem,
            Function<Place, String> remedy,
            @Nullable Consumer<Draft> mend) {
        this.place = place;
        this.rule = rule;
        this.field = field;
        this.problem = problem;
        this.remedy = remedy;
        this.mend = mend;
    }

    /** The path of the face's file, if it was read from one. */
    public Optional<String> file() {
        return Optional.ofNullable(place.file);
    }

    /** The face's position in its file. */
    public int faceIndex() {
        return place.index;
    }

    /** The rule that found it. */
    public Rule rule() {
        return rule;
    }

    /** How bad it is. */
    public Severity severity() {
        return rule.severity();
    }

    /** The field or table that is wrong. */
    public String field() {
        return field;
    }

    /** The wrong value, and what it breaks in practice. */
    public String problem() {
        return problem;
    }

    /** The command that mends it or, where there is none, advice. */
    public String remedy() {
        return remedy.apply(place);
    }

    /** Whether it has one right answer, which {@link Checker#fix} gives it. */
    public boolean isFixable() {
        return mend != null;
    }

    /** The problem and its remedy. */
    public String message() {
        return problem + ". Mend: " + remedy();
    }

    /** Whether one of the others is about the same fault: the same rule and field, though the values may differ. */
    boolean isAmong(List<Finding> others) {
        for (Finding other : others) {
            if (rule.name().equals(other.rule.name()) && field.equals(other.field)) {
                return true;
            }
        }
        return false;
    }

    /** Without the path in its command, since a mended font may be written elsewhere than it was read from. */
    String forAnyCopy() {
        return new Finding(new Place(null, place.index, place.inCollection), rule, field, problem, remedy, mend)
                .toString();
    }

    @Override
    public String toString() {
        return Spelling.ofConstant(severity()) + " " + rule + ": " + message();
    }
}
