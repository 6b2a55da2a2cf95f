package dev.fontmend.internal.editing.assign;

import dev.fontmend.internal.editing.cff.CffTarget;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.editing.gasp.GaspTarget;
import dev.fontmend.internal.editing.meta.MetaTarget;
import dev.fontmend.internal.editing.variation.VariationTarget;
import dev.fontmend.internal.text.Tags;
import java.util.List;

/** The tables whose properties are not declared fields. Their classes load only once {@link #targets} is called. */
public enum OtherTable {
    CFF("CFF", "What the PostScript outlines say of their font."),
    FVAR("fvar", "The axes and named instances of a variable font."),
    STAT("STAT", "The words for positions on each axis, from which applications build style names."),
    GASP("gasp", "Which sizes are smoothed and fitted to the pixel grid."),
    META("meta", "The languages that the font is designed for, and those that it supports.");

    private final String label;
    private final String description;

    OtherTable(String label, String description) {
        this.label = label;
        this.description = description;
    }

    public String label() {
        return label;
    }

    public String tag() {
        return Tags.padded(label);
    }

    public String description() {
        return description;
    }

    /**
     * The table's targets. Each label is the table's name, as in {@code STAT}, or starts with it, as in {@code
     * fvar.axes}.
     */
    public List<Target> targets() {
        return switch (this) {
            case CFF -> CffTarget.all();
            case FVAR -> List.of(VariationTarget.AXES, VariationTarget.INSTANCES);
            case STAT -> List.of(VariationTarget.STAT);
            case GASP -> List.of(new GaspTarget());
            case META -> List.of(MetaTarget.values());
        };
    }
}
