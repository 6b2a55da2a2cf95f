package dev.fontmend.check;

import static dev.fontmend.check.Subjects.Summary.GLYPHS;
import static dev.fontmend.check.Subjects.reads;

import dev.fontmend.Face;
import dev.fontmend.internal.editing.cff.CffDraft;
import dev.fontmend.internal.face.Pitch;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.spec.CffField;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Fixed;
import dev.fontmend.internal.text.PostScriptNames;
import dev.fontmend.table.Field;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.MacStyle;
import dev.fontmend.table.NameId;
import dev.fontmend.table.PostFields;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the CFF table says a second time. Applications read the other tables, so CFF follows them. The faces of a
 * collection are not judged, since they may share one CFF table under different names.
 */
enum CffRules implements FaceRule {
    CFF_NAME("Name ID 6 is not the name inside the CFF table", reads(Tag.CFF, Tag.NAME)) {
        @Override
        void compare(Inspection font) {
            String inner = CffDraft.get(font.face, CffField.FONT_NAME).orElseThrow();
            String name = Tables.english(font.face, NameId.POSTSCRIPT_NAME).orElse(inner);
            if (name.equals(inner)) {
                return;
            }
            String problem = "name ID 6 is " + Escapes.quoted(name) + " and the CFF table says " + Escapes.quoted(inner)
                    + "; PDFs and printers know the font by the other name";
            if (PostScriptNames.isLegal(name) && !recordsDisagree(font.face, name)) {
                follow(font, "name.6", problem, CffField.FONT_NAME, name);
            } else {
                font.suggest("name.6", problem, "name.6=" + PostScriptNames.legal(inner));
            }
        }

        private boolean recordsDisagree(Face face, String name) {
            return face.names().orElseThrow().records().stream()
                    .anyMatch(record -> record.key().nameId() == NameId.POSTSCRIPT_NAME
                            && record.key().isEnglish()
                            && !record.text().orElse(name).equals(name));
        }
    },
    CFF_ITALIC_ANGLE(
            "post.italicAngle is not the angle inside the CFF table",
            reads(PostFields.ITALIC_ANGLE, HeadFields.MAC_STYLE).and(Tag.CFF)) {
        /** Some tools round one of the two to whole degrees. */
        private static final double TOLERANCE = 1;

        @Override
        void compare(Inspection font) {
            Field field = PostFields.ITALIC_ANGLE;
            Optional<String> stored = CffDraft.get(font.face, CffField.ITALIC_ANGLE);
            if (!font.has(field) || stored.isEmpty()) {
                return;
            }
            BigDecimal angle = Fixed.toDecimal(font.get(field)).stripTrailingZeros();
            BigDecimal inner = new BigDecimal(stored.get());
            if (angle.subtract(inner).abs().doubleValue() < TOLERANCE) {
                return;
            }
            String problem = font.is(field) + " and the CFF table says " + inner + "; PDFs describe the other slant";
            boolean italic = font.bits(HeadFields.MAC_STYLE).testBit(MacStyle.ITALIC.bit());
            if (italic && inner.signum() < 0 && angle.signum() >= 0) {
                font.suggest(field.toString(), problem + ", which suits an italic better", field + "=" + inner);
            } else {
                follow(font, field.toString(), problem, CffField.ITALIC_ANGLE, angle.toPlainString());
            }
        }
    },
    CFF_FIXED_PITCH(
            "post.isFixedPitch is not what the CFF table says",
            reads(PostFields.IS_FIXED_PITCH).and(Tag.CFF).and(GLYPHS)) {
        @Override
        void compare(Inspection font) {
            Field field = PostFields.IS_FIXED_PITCH;
            boolean fixed = Pitch.isFixedByPost(font.face);
            boolean inner = !CffDraft.get(font.face, CffField.IS_FIXED_PITCH)
                    .orElse("0")
                    .equals("0");
            // Where the advances do not bear post out, post is the likelier mistake, and has a rule of its own.
            if (font.has(field)
                    && fixed != inner
                    && (fixed ? Pitch.cellWidth(font.face).isPresent() : Pitch.isProportionalByAdvances(font.face))) {
                follow(
                        font,
                        field.toString(),
                        font.is(field) + " and the CFF table says otherwise; PDFs describe the other pitch",
                        CffField.IS_FIXED_PITCH,
                        fixed ? "1" : "0");
            }
        }
    };

    private final Rule rule;

    CffRules(String description, Subjects subjects) {
        this.rule = new Rule(this, Severity.WARNING, Rule.Mending.BY_FIX, description, subjects);
    }

    @Override
    public Rule rule() {
        return rule;
    }

    @Override
    public void inspect(Inspection font) {
        if (font.hasTable(Tag.CFF) && !font.face.isInCollection()) {
            compare(font);
        }
    }

    abstract void compare(Inspection font);

    void follow(Inspection font, String field, String problem, CffField follower, String value) {
        font.fixable(
                field,
                problem,
                draft -> CffDraft.follow(draft, Map.of(follower.label(), value), rule.name()),
                List.of(CffDraft.labelOf(follower) + "=" + value));
    }
}
