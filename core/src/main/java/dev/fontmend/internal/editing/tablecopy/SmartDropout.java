package dev.fontmend.internal.editing.tablecopy;

import dev.fontmend.Face;
import dev.fontmend.error.EditException;
import dev.fontmend.internal.editing.engine.Action;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.glyf.GlyfTable;
import dev.fontmend.internal.format.glyf.SimpleGlyph;
import dev.fontmend.internal.format.needs.MaxpLimits;
import dev.fontmend.internal.format.sfnt.Tag;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;

/**
 * Gives an unhinted TrueType font the prep program that keeps thin strokes from vanishing at small sizes on Windows.
 */
record SmartDropout(TableTarget prep) implements Action {
    static final String WORD = "smart-dropout";
    static final String PREP = "prep";

    /** PUSHW 511, SCANCTRL: control dropouts at all sizes. PUSHB 4, SCANTYPE: do so in the smart way. */
    private static final String PROGRAM = "B801FF85B0048D";

    @Override
    public void apply(Draft draft) {
        Face face = draft.face();
        byte[] program = HexFormat.of().parseHex(PROGRAM);
        if (Arrays.equals(face.table(PREP).orElse(null), program)) {
            return;
        }
        if (!face.tags().contains(Tag.GLYF)) {
            throw new EditException(WORD + " is for TrueType outlines, and the font has no glyf table");
        }
        signOfHinting(face)
                .ifPresent(sign -> draft.refuseUnlessForced(
                        new EditException(WORD + " is for unhinted fonts, and this one has " + sign)));
        prep.replace(draft, face.withTable(PREP, program), WORD);
        for (MaxpLimits.TooLow low : MaxpLimits.tooLowIn(Tables.of(draft.face()))) {
            if (low.table().equals(PREP)) {
                draft.set(low.limit(), low.needed(), "the new prep needs it");
            }
        }
    }

    /** The first glyph and cvt do not count, since FontForge gives instructions to .notdef even in an unhinted font. */
    private static Optional<String> signOfHinting(Face face) {
        if (face.table(PREP).filter(bytes -> bytes.length > 0).isPresent()) {
            return Optional.of("a prep program of its own");
        }
        if (face.table("fpgm").filter(bytes -> bytes.length > 0).isPresent()) {
            return Optional.of("a font program (fpgm)");
        }
        GlyfTable glyphs = GlyfTable.of(Tables.of(face));
        for (int glyph = 1; glyph < glyphs.count(); glyph++) {
            Bytes data = glyphs.glyph(glyph);
            int contours = data.length() == 0 ? 0 : data.i16(0);
            if (contours > 0 && data.u16(SimpleGlyph.HEADER_SIZE + 2 * contours) > 0) {
                return Optional.of("instructions in its glyphs");
            }
        }
        return Optional.empty();
    }
}
