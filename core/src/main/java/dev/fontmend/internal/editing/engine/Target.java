package dev.fontmend.internal.editing.engine;

import dev.fontmend.Face;
import dev.fontmend.Value;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Something of a face that can be read by name, and assigned. */
public interface Target {
    /** What its values are, which decides what the operators and copying do with them. */
    enum Sort {
        NUMBER,
        /** A number that scales with the em. */
        FONT_UNITS,
        TEXT,
        /** A list or a map, written in YAML. */
        STRUCTURE,
        OTHER
    }

    /** What an assignment does, once its value is understood. */
    interface Action {
        void apply(Draft draft, Options options);

        /** Judges the result of all the assignments, which started from the given face. */
        default void finish(Face before, Draft draft, Options options) {}

        /** Whether the value is one that only a font which already has it accepts. */
        default boolean isDoubtful() {
            return false;
        }

        /** What was odd about the value's text, whatever the font. */
        default List<String> warnings() {
            return List.of();
        }

        /**
         * The action as it is once it has seen the other faces of the run, which it goes through once and does not keep.
         *
         * @param prepare makes the assignments that come before this one
         */
        default Action across(Iterable<Face> faces, UnaryOperator<Face> prepare) {
            return this;
        }
    }

    /**
     * How assignments are made.
     *
     * @param now the time that the word stands for; null for SOURCE_DATE_EPOCH or else the clock
     */
    record Options(boolean force, boolean upgrade, @Nullable Instant now) {
        public static final Options DEFAULTS = new Options(false, false, null);
    }

    /** The name by which it is assigned. */
    String label();

    String description();

    default Sort sort() {
        return Sort.OTHER;
    }

    Optional<Value> get(Face face);

    /** Refuses a text that is no value of this target, whatever the font. */
    Action parse(String text);

    /** The action of {@code +=} or {@code -=}, where that is not what the target's {@link #sort} gives. */
    default Optional<Action> parseAdjustment(String text, boolean adding) {
        return Optional.empty();
    }

    /** The value as it goes into other text. */
    default Optional<String> text(Face face) {
        return get(face).map(Value::text);
    }

    /** A test of whether a face has the value. */
    default Predicate<Face> having(String text) {
        return Condition.of(this, text);
    }
}
