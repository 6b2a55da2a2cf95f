package dev.fontmend.internal.editing.naming;

import dev.fontmend.Face;
import dev.fontmend.error.EditException;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.variation.DefaultInstance;
import dev.fontmend.internal.face.FontPage;
import dev.fontmend.internal.face.LinkedStyle;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.identity.Classes;
import dev.fontmend.internal.identity.StandardNames;
import dev.fontmend.internal.identity.StyleName;
import dev.fontmend.internal.spec.StyleWord;
import dev.fontmend.internal.spec.StyleWord.Kind;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.PostScriptNames;
import dev.fontmend.table.FsSelection;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.MacStyle;
import dev.fontmend.table.NameId;
import dev.fontmend.table.Os2Fields;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gives a face a style: its names, its classes and its bits. */
public final class StyleChange {
    private final Draft draft;
    private final Face face;
    private final String family;
    private final StyleName old;
    private final StyleName style;
    private final boolean own;
    private final String reason;

    /**
     * Prepares the work.
     *
     * @param own whether the style was read from the face's names rather than given, so that what they leave unsaid
     *     stays
     */
    public StyleChange(Draft draft, StyleName style, boolean own) {
        this(draft, StyleName.of(draft.face().identity().style()), style, own);
    }

    /** For a face whose names say another style than its default instance does. */
    public StyleChange(Draft draft, StyleName old, StyleName style, boolean own) {
        this.draft = draft;
        this.face = draft.face();
        this.family = StandardNames.spaced(face.identity()
                .family()
                .filter(name -> !PostScriptNames.ofFamily(name).isEmpty())
                .orElseThrow(
                        () -> new EditException("the font has no family name; put family=NAME before styleName=")));
        this.old = old;
        this.style = style;
        this.own = own;
        this.reason = "styleName=" + style;
    }

    /**
     * Makes the changes.
     *
     * @param familyWeights the classes that the face's family needs for words that usually share one
     */
    public void apply(Map<StyleWord, Integer> familyWeights) {
        boolean same = own || old.toString().equals(style.toString());
        if (!same) {
            requireOneOfEachKind();
        }
        VariableFace variable = new VariableFace(face);
        StandardNames naming = new StandardNames(family, style);
        if (!same && variable.admits(style, family, draft) && variable.needsNewDefault(style)) {
            DefaultInstance.rename(draft, style.toString(), Optional.of(naming.postScriptName()), reason);
        }
        InstanceNames.followStyle(draft, same ? style : old, style, reason);
        IdentityWriter.write(draft, face, naming, same, reason);
        if (Tables.has(face, Os2Fields.FS_SELECTION)) {
            writeWeight(familyWeights, variable);
            writeWidth(variable);
            writeBits();
        } else {
            draft.setBits(
                    HeadFields.MAC_STYLE,
                    LinkedStyle.MAC_BITS,
                    LinkedStyle.of(style).macBits(),
                    reason);
            draft.warn(
                    "the font has no OS/2 table for the weight, the width and the style bits; an upgrade builds one");
        }
        String link = Tables.english(face, NameId.FAMILY).orElse("");
        boolean moved = !Tables.english(draft.face(), NameId.FAMILY).equals(Optional.of(link));
        if (own && moved && LinkedStyle.bySelection(face).isBold() && !style.isBold()) {
            draft.warn("the face was the bold of " + Escapes.quoted(link)
                    + ", and only a style with the word Bold is that; " + "the bold button no longer reaches it");
        }
    }

    private void requireOneOfEachKind() {
        for (Kind kind : List.of(Kind.WEIGHT, Kind.WIDTH)) {
            if (style.all(kind).size() > 1) {
                throw new EditException(Escapes.quoted(style.toString()) + " names more than one "
                        + (kind == Kind.WEIGHT ? "weight" : "width")
                        + ", so its class is unknown; move a word into the family");
            }
        }
    }

    private int stored(Classes scale) {
        return Tables.require(face, scale.field);
    }

    private boolean isValid(Classes scale) {
        return scale.field.isInRange(BigInteger.valueOf(stored(scale)));
    }

    /**
     * Keeps the stored class if it suits the new word, such as 250 for Thin, unless the maker had chosen it for a
     * different word.
     */
    private int classFor(Classes scale, StyleWord word) {
        Optional<StyleWord> before = scale.wordOf(old, family);
        boolean forThisWord =
                before.isPresent() && (before.get() == word || !StyleName.fits(before.get(), stored(scale)));
        return forThisWord && StyleName.fits(word, stored(scale))
                ? stored(scale)
                : word.number().orElseThrow();
    }

    private void writeWeight(Map<StyleWord, Integer> familyWeights, VariableFace variable) {
        Optional<StyleWord> word = Classes.WEIGHT.wordOf(style, family);
        int weight;
        if (variable.hasAxis("wght")) {
            weight = draft.face().identity().weightClass();
        } else if (word.isPresent()) {
            weight = classFor(Classes.WEIGHT, word.get());
            weight = weight == word.get().number().orElseThrow()
                    ? familyWeights.getOrDefault(word.get(), weight)
                    : weight;
        } else {
            boolean stale = old.hasWeight() && !style.hasWeight();
            weight = stale || !isValid(Classes.WEIGHT) ? Classes.WEIGHT.usual(style, family) : stored(Classes.WEIGHT);
        }
        draft.set(Classes.WEIGHT.field, weight, reason);
    }

    private void writeWidth(VariableFace variable) {
        Optional<StyleWord> word = Classes.WIDTH.wordOf(style, family);
        boolean unsaid = own
                || !style.all(Kind.WIDTH).isEmpty()
                || !StyleName.of(family).all(Kind.WIDTH).isEmpty();
        int width;
        if (isValid(Classes.WIDTH) && (variable.hasAxis("wdth") || (word.isEmpty() && unsaid))) {
            width = stored(Classes.WIDTH);
        } else {
            width = word.isPresent() ? classFor(Classes.WIDTH, word.get()) : Classes.WIDTH.usual(style, family);
        }
        if (width != stored(Classes.WIDTH)) {
            int stale = (width < Classes.WIDTH.normal ? 0 : MacStyle.CONDENSED.mask())
                    | (width > Classes.WIDTH.normal ? 0 : MacStyle.EXTENDED.mask());
            draft.set(Classes.WIDTH.field, width, reason);
            draft.setBits(HeadFields.MAC_STYLE, stale, 0, reason);
        }
    }

    private void writeBits() {
        int oblique = FsSelection.OBLIQUE.mask();
        int wws = FsSelection.WWS.mask();
        int version = Tables.require(face, Os2Fields.VERSION);
        int bits = (Tables.require(face, Os2Fields.FS_SELECTION) & ~LinkedStyle.SELECTION_BITS)
                | LinkedStyle.of(style).selectionBits();
        if (FontPage.of(face).isEmpty()) {
            if (style.has(StyleWord.OBLIQUE)) {
                bits |= version >= FsSelection.OBLIQUE.since() ? oblique : 0;
            } else if (!style.isItalic() || old.has(StyleWord.OBLIQUE)) {
                bits &= ~oblique;
            }
            // The bit stops DirectWrite from looking for style words in the family's name.
            boolean plainFamily = StyleName.of(family).all(Kind.WIDTH).isEmpty();
            boolean claimed = !own || Tables.english(face, NameId.WWS_FAMILY).isPresent();
            if (Tables.english(draft.face(), NameId.WWS_FAMILY).isPresent()) {
                bits &= ~wws;
            } else if (version >= FsSelection.WWS.since() && plainFamily && claimed) {
                bits |= wws;
            }
        }
        draft.set(Os2Fields.FS_SELECTION, bits, reason);
        draft.setBits(
                HeadFields.MAC_STYLE,
                LinkedStyle.MAC_BITS,
                LinkedStyle.of(style).macBits(),
                reason);
    }
}
