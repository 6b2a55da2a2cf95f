package dev.fontmend.internal.face;

import dev.fontmend.Face;
import dev.fontmend.Identity;
import dev.fontmend.internal.identity.StyleName;
import dev.fontmend.internal.identity.Word;
import dev.fontmend.internal.spec.StyleWord;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.table.FsSelection;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.MacStyle;
import dev.fontmend.table.NameId;
import dev.fontmend.table.Os2Fields;
import java.util.List;
import java.util.Optional;

/** One of the four styles that the bold and italic buttons choose among. */
public enum LinkedStyle {
    REGULAR,
    BOLD,
    ITALIC,
    BOLD_ITALIC;

    public static final int SELECTION_BITS =
            FsSelection.BOLD.mask() | FsSelection.ITALIC.mask() | FsSelection.REGULAR.mask();
    public static final int MAC_BITS = MacStyle.BOLD.mask() | MacStyle.ITALIC.mask();

    public static LinkedStyle of(boolean bold, boolean italic) {
        return bold ? (italic ? BOLD_ITALIC : BOLD) : (italic ? ITALIC : REGULAR);
    }

    public static LinkedStyle bySelection(Face face) {
        return of(
                Tables.isSet(face, Os2Fields.FS_SELECTION, FsSelection.BOLD.bit()),
                Tables.isSet(face, Os2Fields.FS_SELECTION, FsSelection.ITALIC.bit()));
    }

    public static LinkedStyle byMacStyle(Face face) {
        return of(
                Tables.isSet(face, HeadFields.MAC_STYLE, MacStyle.BOLD.bit()),
                Tables.isSet(face, HeadFields.MAC_STYLE, MacStyle.ITALIC.bit()));
    }

    /** The style that most of the bits and names agree on. Where they are tied, the style's name decides. */
    public static LinkedStyle of(Face face) {
        Identity identity = face.identity();
        StyleName named = StyleName.of(identity.style());
        return of(identity.bold().orElse(named.isBold()), identity.italic().orElse(named.isItalic()));
    }

    public static LinkedStyle of(StyleName style) {
        return of(style.isBold(), style.isItalic());
    }

    /** What the bits say: those of fsSelection, where there is an OS/2 table. */
    public static LinkedStyle byBits(Face face) {
        return Tables.has(face, Os2Fields.FS_SELECTION) ? bySelection(face) : byMacStyle(face);
    }

    /** Empty if name ID 2 is none of the usual words for the four. */
    public static Optional<LinkedStyle> byName(Face face) {
        StyleName named = StyleName.of(Tables.english(face, NameId.SUBFAMILY).orElse(""));
        return named.words().isEmpty()
                        || !named.linkWords().without(StyleWord.BOOK).words().isEmpty()
                ? Optional.empty()
                : Optional.of(of(named));
    }

    /** The same words, with Bold and Italic added or taken away. */
    public StyleName appliedTo(StyleName style) {
        StyleName weighted =
                isBold() ? style.plus(new StyleName(List.of(Word.of(StyleWord.BOLD)))) : style.without(StyleWord.BOLD);
        StyleName upright = weighted.without(StyleWord.Kind.SLOPE);
        return upright.plus(new StyleName(slopeIn(style).map(Word::of).stream().toList()));
    }

    /** The slope of a face with these bits and this style. Faces may differ in nothing but Italic and Oblique. */
    public Optional<StyleWord> slopeIn(StyleName style) {
        return isItalic() ? Optional.of(style.only(StyleWord.Kind.SLOPE).orElse(StyleWord.ITALIC)) : Optional.empty();
    }

    public boolean isBold() {
        return this == BOLD || this == BOLD_ITALIC;
    }

    public boolean isItalic() {
        return this == ITALIC || this == BOLD_ITALIC;
    }

    public int selectionBits() {
        return this == REGULAR
                ? FsSelection.REGULAR.mask()
                : (isBold() ? FsSelection.BOLD.mask() : 0) | (isItalic() ? FsSelection.ITALIC.mask() : 0);
    }

    public int macBits() {
        return (isBold() ? MacStyle.BOLD.mask() : 0) | (isItalic() ? MacStyle.ITALIC.mask() : 0);
    }

    @Override
    public String toString() {
        return Spelling.ofConstant(this);
    }
}
