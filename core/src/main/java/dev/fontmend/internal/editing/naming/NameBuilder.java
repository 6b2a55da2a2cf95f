package dev.fontmend.internal.editing.naming;

import dev.fontmend.Face;
import dev.fontmend.error.FontFormatException;
import dev.fontmend.internal.editing.cff.CffDraft;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.names.NameDraft;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.identity.SplitName;
import dev.fontmend.internal.identity.StandardNames;
import dev.fontmend.internal.identity.StyleName;
import dev.fontmend.internal.spec.CffField;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Fixed;
import dev.fontmend.internal.text.PostScriptNames;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.NameId;
import java.math.RoundingMode;
import java.util.Optional;

/** Builds the plain names of a font that has no name table, such as one that was taken from a PDF. */
public final class NameBuilder {
    private static final String NAMELESS = "Untitled";

    private NameBuilder() {}

    public static void build(Draft draft, String reason) {
        Face face = draft.face();
        StyleName style = StyleName.of(face.identity().style());
        String family = face.identity().family().orElseGet(() -> fromFileName(face, style));
        NameDraft names = new NameDraft(draft, reason);
        names.setEnglish(NameId.VERSION, versionName(face));
        // PDFs know the font by the name inside CFF, so that stays.
        cffName(face)
                .filter(PostScriptNames::isLegal)
                .ifPresent(name -> names.setEnglish(NameId.POSTSCRIPT_NAME, name));
        names.commit();
        IdentityWriter.writeNameTable(draft, draft.face(), new StandardNames(family, style), true, reason);
        if (face.identity().family().isEmpty()) {
            draft.warn("nothing in the font names it, so it is called " + Escapes.quoted(family)
                    + "; choose a name with family=");
        }
    }

    /** Name ID 5 as fontRevision gives it. */
    public static String versionName(Face face) {
        int revision = Math.max(0, Tables.getOr(face, HeadFields.FONT_REVISION, 0));
        return "Version " + Fixed.toDecimal(revision).setScale(3, RoundingMode.HALF_UP);
    }

    private static Optional<String> cffName(Face face) {
        try {
            return CffDraft.get(face, CffField.FONT_NAME);
        } catch (FontFormatException reportedElsewhere) {
            return Optional.empty();
        }
    }

    private static String fromFileName(Face face, StyleName style) {
        String stem = StandardNames.spaced(StyleFromFileName.stem(face).orElse(""));
        String family = style.meanings().isEmpty()
                ? stem
                : SplitName.of(stem, "", style).family();
        return !SplitName.isAscii(family)
                        || PostScriptNames.ofFamily(family).isEmpty()
                        || family.length() > StyleName.MENU_LENGTH
                ? NAMELESS
                : family;
    }
}
