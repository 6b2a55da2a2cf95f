package dev.fontmend.internal.editing.tablecopy;

import dev.fontmend.Face;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.cmap.CharacterMap;
import dev.fontmend.internal.format.container.Signatures;
import dev.fontmend.internal.format.needs.Needs;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.spec.KnownTable;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.internal.value.Meanings;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.MaxpFields;
import dev.fontmend.table.PostFields;
import dev.fontmend.table.PostVersion;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Whether a table of one face can mean the same in another: they have the same glyphs, the same em and the same kind of
 * outlines. What the table needs from other tables is for {@link BrokenNeeds} to judge.
 */
final class Fit {
    private final Face source;
    private final Face before;
    private final Draft draft;

    /** The draft has all the copied tables by now. */
    Fit(Face source, Face before, Draft draft) {
        this.source = source;
        this.before = before;
        this.draft = draft;
    }

    /** Why the table does not fit. One that is not known may hold glyph numbers. */
    Optional<String> problem(String tag) {
        Optional<KnownTable> known = Needs.known(tag);
        boolean holdsGlyphNumbers = known.map(KnownTable::holdsGlyphNumbers).orElse(true) && !isPostWithoutNames(tag);
        return known.flatMap(table -> ofKnown(table, tag))
                .or(() -> holdsGlyphNumbers
                        ? otherGlyphs().map(why -> "depends on the order of the glyphs, and " + why)
                        : Optional.empty());
    }

    private Optional<String> ofKnown(KnownTable table, String tag) {
        Face after = draft.face();
        if (table.inFontUnits() && em(source) != em(after)) {
            return Optional.of(
                    "holds font units that cannot be scaled from an em of " + em(source) + " to one of " + em(after));
        }
        return switch (table) {
            case GLYF, LOCA, CFF, CFF2 ->
                has(before, tag) ? Optional.empty() : Optional.of("is another kind of outlines than the font has");
            case MAXP ->
                Tables.get(source, MaxpFields.VERSION).equals(Tables.get(before, MaxpFields.VERSION))
                                || has(source, Tag.GLYF) == has(after, Tag.GLYF)
                        ? Optional.empty()
                        : Optional.of("is for another kind of outlines than the font has");
            case POST ->
                has(after, Tag.CFF) && !isPostWithoutNames(tag)
                        ? Optional.of(
                                "names the glyphs, which CFF does in this font; copy post without table. for its fields")
                        : Optional.empty();
            case DSIG ->
                Signatures.isSigned(Tables.bytes(source, Tag.DSIG).orElseThrow())
                        ? Optional.of("signs another font; table.DSIG=empty adds one that signs nothing")
                        : Optional.empty();
            default -> Optional.empty();
        };
    }

    private static boolean has(Face face, String tag) {
        return face.tags().contains(tag);
    }

    private static int em(Face face) {
        return Tables.require(face, HeadFields.UNITS_PER_EM);
    }

    private boolean isPostWithoutNames(String tag) {
        return tag.equals(PostFields.LAYOUT.tag())
                && Tables.getOr(source, PostFields.VERSION, 0) == PostVersion.NO_NAMES.value();
    }

    /** Equal outlines or equal glyph names settle it. Failing those, the characters must have the same glyphs. */
    private Optional<String> otherGlyphs() {
        int theirs = Tables.require(source, MaxpFields.NUM_GLYPHS);
        int ours = Tables.require(before, MaxpFields.NUM_GLYPHS);
        if (theirs != ours) {
            return Optional.of("the source has " + Spelling.count(theirs, "glyph") + " where the font has " + ours);
        }
        Optional<Bytes> names = glyphNames(source);
        Optional<Boolean> sameNames = names.flatMap(left -> glyphNames(before).map(left::hasSameContent));
        if (sameNames.orElse(false)
                || Stream.of(Tag.GLYF, Tag.CFF, Tag.CFF2)
                        .anyMatch(tag -> has(source, tag) && before.hasSameTable(source, tag))) {
            return Optional.empty();
        }
        Optional<CharacterMap> left = Tables.bytes(source, Tag.CMAP).map(CharacterMap::new);
        Optional<CharacterMap> right = Tables.bytes(before, Tag.CMAP).map(CharacterMap::new);
        if (left.isEmpty() || right.isEmpty()) {
            return Optional.of("nothing shows that the two fonts have the same");
        }
        BitSet characters = left.get().characters();
        characters.or(right.get().characters());
        BitSet confirmed = new BitSet();
        confirmed.set(0);
        for (int character : characters.stream().toArray()) {
            if (left.get().glyph(character) != right.get().glyph(character)) {
                return Optional.of(Meanings.character(character) + " has another glyph in the source");
            }
            confirmed.set(left.get().glyph(character));
        }
        if (confirmed.cardinality() < ours) {
            if (sameNames.isPresent()) {
                return Optional.of("the glyphs have other names in the source");
            }
            if (!before.hasSameTable(source, Tag.HMTX)) {
                draft.warn("glyphs that have no character are taken to be in the same order as in the source");
            }
        }
        return Optional.empty();
    }

    private static Optional<Bytes> glyphNames(Face face) {
        return Tables.bytes(face, PostFields.LAYOUT.tag())
                .filter(post -> post.length() > PostFields.LAYOUT.length(0))
                .map(post -> post.from(PostFields.LAYOUT.length(0)));
    }
}
