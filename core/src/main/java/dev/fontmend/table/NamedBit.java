package dev.fontmend.table;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** One meaning of one bit. A bit that was reassigned has two, in different table versions. */
public final class NamedBit {
    private final int number;
    private final String name;
    private final String description;
    private final int since;
    private final OptionalInt until;
    private final List<CharacterRange> characters;

    NamedBit(int number, String name, String description, int since) {
        this(number, name, description, since, OptionalInt.empty(), List.of());
    }

    private NamedBit(
            int number,
            String name,
            String description,
            int since,
            OptionalInt until,
            List<CharacterRange> characters) {
        this.number = number;
        this.name = name;
        this.description = description;
        this.since = since;
        this.until = until;
        this.characters = characters;
    }

    NamedBit retiredAfter(int version) {
        return new NamedBit(number, name, description, since, OptionalInt.of(version), characters);
    }

    NamedBit plus(int first, int last, String block, int since) {
        List<CharacterRange> more = new ArrayList<>(characters);
        more.add(new CharacterRange(first, last, block, since));
        return new NamedBit(number, name, description, this.since, until, List.copyOf(more));
    }

    /** The bit's number, counting from the least significant. */
    public int number() {
        return number;
    }

    /** The name that assignments use, such as {@code USE_TYPO_METRICS}. */
    public String name() {
        return name;
    }

    /** What the bit says when it is set. */
    public String description() {
        return description;
    }

    /** The first table version with this meaning. */
    public int since() {
        return since;
    }

    /** The last table version with this meaning; empty if it still holds. */
    public OptionalInt until() {
        return until;
    }

    /** The blocks that a Unicode range bit stands for, or the characters that show support for a code page. */
    public List<CharacterRange> characters() {
        return characters;
    }
}
