package dev.fontmend.codegen.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One meaning of one bit. A bit that was reassigned has two. */
public final class BitModel {
    /** A run of characters that belongs to the bit from a version on. */
    public record Characters(int first, int last, String name, int since) {}

    public final int number;
    public final String name;
    public final String description;
    public final int since;
    public final List<Characters> characters = new ArrayList<>();

    /** The last version with this meaning, or null while it holds. */
    public @Nullable Integer until;

    public BitModel(int number, String name, String description, int since) {
        this.number = number;
        this.name = name;
        this.description = description;
        this.since = since;
    }
}
