package dev.fontmend;

import dev.fontmend.internal.format.sfnt.TableSet;
import dev.fontmend.internal.identity.Classes;
import dev.fontmend.internal.identity.Dissent;
import dev.fontmend.internal.identity.StatedIdentity;
import dev.fontmend.internal.identity.Vote;
import dev.fontmend.internal.identity.Witnesses;
import dev.fontmend.table.NameTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a face is: its family and its style, read from all the fields that state them. The settings {@code family} and
 * {@code styleName} change it.
 */
public final class Identity {
    /** A field that says otherwise than the rest. */
    public static final class Disagreement {
        private final Dissent dissent;

        private Disagreement(Dissent dissent) {
            this.dissent = dissent;
        }

        /** The field or table, such as {@code name.4} or {@code head.macStyle}. */
        public String field() {
            return dissent.field();
        }

        /**
         * What it disagrees on: {@code family}, {@code style}, {@code weight}, {@code width}, {@code bold} or
         * {@code italic}. Later releases may add others.
         */
        public String subject() {
            return dissent.subject();
        }

        /** What it says, and what the others say. */
        @Override
        public String toString() {
            return dissent.problem();
        }
    }

    private final StatedIdentity stated;
    private volatile @Nullable List<Disagreement> disagreements;

    Identity(TableSet tables, NameTable names) {
        this.stated = StatedIdentity.of(new Witnesses(tables, names));
    }

    /** The name that all weights, widths and slopes share; empty if nothing in the face names one. */
    public Optional<String> family() {
        return stated.family().isEmpty() ? Optional.empty() : Optional.of(stated.family());
    }

    /** The style, such as {@code Condensed SemiBold Italic}. In a variable font it is that of the default instance. */
    public String style() {
        return stated.style().toString();
    }

    /** From 1 to 1000: the default of the weight axis, or usWeightClass if it suits the style, or the style's own. */
    public int weightClass() {
        return Classes.WEIGHT.of(stated);
    }

    /** From 1 to 9: usWidthClass if it suits the style, or the style's own. */
    public int widthClass() {
        return Classes.WIDTH.of(stated);
    }

    /**
     * Whether the face is what the bold button picks, by the majority of fsSelection, macStyle, name ID 2 and the
     * weight class. Empty if there is no majority.
     */
    public Optional<Boolean> bold() {
        return Vote.onBold(stated).majority();
    }

    /** As {@link #bold}, for the italic button, with the italic angle in place of the weight class. */
    public Optional<Boolean> italic() {
        return Vote.onItalic(stated).majority();
    }

    /** Where the fields disagree. Empty for a face whose fields all tell one story. */
    public List<Disagreement> disagreements() {
        List<Disagreement> known = disagreements;
        if (known == null) {
            List<Disagreement> found = new ArrayList<>();
            for (Dissent dissent : Dissent.from(stated)) {
                found.add(new Disagreement(dissent));
            }
            known = List.copyOf(found);
            disagreements = known;
        }
        return known;
    }

    /** The family and the style. */
    @Override
    public String toString() {
        return (stated.family() + " " + style()).strip();
    }
}
