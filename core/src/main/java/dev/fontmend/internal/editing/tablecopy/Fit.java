package dev.fontmend.internal.editing.tablecopy;

import dev.fontmend.Face;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.face.AxisTables;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.cmap.CharacterMap;
import dev.fontmend.internal.format.container.Signatures;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.format.variation.DesignSpace;
import dev.fontmend.internal.spec.KnownTable;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.internal.text.Tags;
import dev.fontmend.internal.value.Meanings;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.MaxpFields;
import dev.fontmend.table.PostFields;
import dev.fontmend.table.PostVersion;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Whether a table of one face means the same in another: the same glyphs, the same em and the same axes. */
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

    /** Why the table does not fit. One that is not known may depend on anything. */
    Optional<String> problem(String tag) {
        Optional<KnownTable> known = Dependencies.known(tag);
        KnownTable.Glyphs glyphs = known.map(KnownTable::glyphs).orElse(KnownTable.Glyphs.ORDER);
        return known.flatMap(this::ofItsOwn)
                .or(() -> glyphs == KnownTable.Glyphs.NONE || isPostWithoutNames(tag)
                        ? Optional.empty()
                        : otherGlyphs().map(why -> "depends on the order of the glyphs, and " + why))
                .or(() -> glyphs == KnownTable.Glyphs.POINTS && !source.hasSameTable(draft.face(), Tag.GLYF)
                        ? Optional.of("depends on the points of the glyphs, and the outlines differ")
                        : Optional.empty());
    }

    private Optional<String> ofItsOwn(KnownTable table) {
        Face after = draft.face();
        for (String needed : Dependencies.needs(table)) {
            boolean isTwin = table.twin().equals(Optional.of(needed));
            if (isTwin ? !sameBytes(after, needed) : !Dependencies.has(after, needed)) {
                return Optional.of("cannot be used without " + (isTwin ? "its own " : "") + needed + "; copy table."
                        + needed + " too");
            }
        }
        if (table.inFontUnits() && em(source) != em(after)) {
            return Optional.of(
                    "holds font units that cannot be scaled from an em of " + em(source) + " to one of " + em(after));
        }
        if (table.varies()
                && !hasSameAxes(table == KnownTable.FVAR && Dependencies.has(before, Tag.FVAR) ? before : after)) {
            return Optional.of("is made for other axes than the font has");
        }
        return switch (table) {
            case FVAR ->
                Dependencies.has(before, Tag.FVAR)
                                || Dependencies.has(after, KnownTable.GVAR.tag())
                                || Dependencies.has(after, Tag.CFF2)
                        ? Optional.empty()
                        : Optional.of("would give axes to a font whose outlines do not vary");
            case GLYF, LOCA, CFF, CFF2 ->
                Dependencies.has(before, table.tag())
                        ? Optional.empty()
                        : Optional.of("is another kind of outlines than the font has");
            case MAXP ->
                Tables.get(source, MaxpFields.VERSION).equals(Tables.get(before, MaxpFields.VERSION))
                                || Dependencies.has(source, Tag.GLYF) == Dependencies.has(after, Tag.GLYF)
                        ? Optional.empty()
                        : Optional.of("is for another kind of outlines than the font has");
            case POST ->
                Dependencies.has(after, Tag.CFF) && !isPostWithoutNames(table.tag())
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

    /** Of tables that may refer to one another, as GPOS does to GDEF, the font has only one from the source. */
    void warnOfCompanions(String tag) {
        String name = Tags.display(tag);
        for (KnownTable table : KnownTable.values()) {
            for (String served : table.serves()) {
                String other = name.equals(served) ? table.tag() : served;
                boolean isConcerned = name.equals(served)
                        ? Dependencies.has(source, other)
                        : name.equals(table.tag()) && Dependencies.has(draft.face(), other);
                if (isConcerned && !table.varies() && !source.hasSameTable(draft.face(), other)) {
                    draft.warn(served + " may rely on " + table.tag() + ", and only " + name
                            + " is the source's, so the font may render wrongly");
                }
            }
        }
    }

    private boolean sameBytes(Face face, String tag) {
        return Arrays.equals(source.table(tag).orElse(null), face.table(tag).orElse(null));
    }

    private static int em(Face face) {
        return Tables.require(face, HeadFields.UNITS_PER_EM);
    }

    private boolean hasSameAxes(Face face) {
        Function<Face, List<String>> axes = each -> AxisTables.space(each).orElse(DesignSpace.NONE).axes().stream()
                .map(axis -> axis.tag() + axis.range() + " " + axis.defaultValue())
                .toList();
        return axes.apply(source).equals(axes.apply(face));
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
                        .anyMatch(tag -> Dependencies.has(source, tag) && source.hasSameTable(before, tag))) {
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
            if (!sameBytes(before, Tag.HMTX)) {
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
