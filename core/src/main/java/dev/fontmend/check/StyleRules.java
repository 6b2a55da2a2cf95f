package dev.fontmend.check;

import static dev.fontmend.check.Rule.Mending.BY_FIX;
import static dev.fontmend.check.Rule.Mending.BY_HAND;
import static dev.fontmend.check.Severity.ERROR;
import static dev.fontmend.check.Severity.WARNING;
import static dev.fontmend.check.Subjects.Summary.FAMILY_AND_STYLE;
import static dev.fontmend.check.Subjects.Summary.GLYPHS;
import static dev.fontmend.check.Subjects.reads;

import dev.fontmend.Face;
import dev.fontmend.Identity;
import dev.fontmend.internal.face.LinkedStyle;
import dev.fontmend.internal.face.Pitch;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.identity.Classes;
import dev.fontmend.internal.identity.StyleName;
import dev.fontmend.internal.spec.StyleWord;
import dev.fontmend.table.Field;
import dev.fontmend.table.FsSelection;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.MacStyle;
import dev.fontmend.table.NameId;
import dev.fontmend.table.NameTable;
import dev.fontmend.table.Os2Fields;
import dev.fontmend.table.PostFields;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Weight, width, slope, pitch and optical size. */
enum StyleRules implements FaceRule {
    WEIGHT_CLASS(ERROR, BY_HAND, "usWeightClass lies outside 1 to 1000", reads(Os2Fields.US_WEIGHT_CLASS)) {
        @Override
        public void inspect(Inspection font) {
            inRange(font, Classes.WEIGHT);
        }
    },
    WEIGHT_SCALE(
            WARNING,
            BY_HAND,
            "usWeightClass is on the old scale of 1 to 9",
            reads(Os2Fields.US_WEIGHT_CLASS).and(Tag.FVAR)) {
        @Override
        public void inspect(Inspection font) {
            Field field = Os2Fields.US_WEIGHT_CLASS;
            if (font.has(field) && font.get(field) >= 1 && font.get(field) <= 9 && !font.hasTable(Tag.FVAR)) {
                font.decide(
                        field,
                        font.is(field) + ", on a scale where Regular is 400; CSS takes the font for thinner than Thin",
                        "usWeightClass=" + suited(font, Classes.WEIGHT, 100 * font.get(field)));
            }
        }
    },
    WIDTH_CLASS(ERROR, BY_HAND, "usWidthClass lies outside 1 to 9", reads(Os2Fields.US_WIDTH_CLASS)) {
        @Override
        public void inspect(Inspection font) {
            inRange(font, Classes.WIDTH);
        }
    },
    REGULAR_BIT(
            ERROR,
            BY_FIX,
            "fsSelection sets REGULAR together with BOLD or ITALIC",
            reads(Os2Fields.FS_SELECTION, HeadFields.MAC_STYLE, Os2Fields.US_WEIGHT_CLASS, PostFields.ITALIC_ANGLE)
                    .and(FAMILY_AND_STYLE)) {
        @Override
        public void inspect(Inspection font) {
            Field field = Os2Fields.FS_SELECTION;
            LinkedStyle claimed = LinkedStyle.bySelection(font.face);
            if (font.bits(field).testBit(FsSelection.REGULAR.bit()) && claimed != LinkedStyle.REGULAR) {
                settle(
                        font,
                        field,
                        claimed.isBold(),
                        claimed.isItalic(),
                        font.is(field) + ", both regular and " + claimed + "; applications disagree on which it is");
            }
        }
    },
    STYLE_BITS(
            ERROR,
            BY_FIX,
            "fsSelection and macStyle disagree on bold or italic; the majority of all witnesses mends it",
            reads(Os2Fields.FS_SELECTION, HeadFields.MAC_STYLE, Os2Fields.US_WEIGHT_CLASS, PostFields.ITALIC_ANGLE)
                    .and(FAMILY_AND_STYLE)) {
        @Override
        public void inspect(Inspection font) {
            LinkedStyle windows = LinkedStyle.bySelection(font.face);
            LinkedStyle mac = LinkedStyle.byMacStyle(font.face);
            if (font.has(Os2Fields.FS_SELECTION, HeadFields.MAC_STYLE) && windows != mac) {
                settle(
                        font,
                        HeadFields.MAC_STYLE,
                        windows.isBold() != mac.isBold(),
                        windows.isItalic() != mac.isItalic(),
                        font.is(Os2Fields.FS_SELECTION) + " (" + windows + ") and " + font.is(HeadFields.MAC_STYLE)
                                + " (" + mac + "); bold and italic link differently on Windows and macOS");
            }
        }
    },
    UNDERLINE_BIT(
            WARNING,
            BY_HAND,
            "fsSelection says that the glyphs are underlined, and macStyle does not",
            reads(Os2Fields.FS_SELECTION, HeadFields.MAC_STYLE)) {
        @Override
        public void inspect(Inspection font) {
            Field field = HeadFields.MAC_STYLE;
            if (font.bits(Os2Fields.FS_SELECTION).testBit(FsSelection.UNDERSCORE.bit())
                    && font.has(field)
                    && !font.bits(field).testBit(MacStyle.UNDERLINE.bit())) {
                font.suggest(
                        field.qualifiedName(),
                        font.is(Os2Fields.FS_SELECTION) + ", with UNDERSCORE, and " + font.is(field)
                                + "; browsers warn of it and rewrite head. Few fonts have an underline drawn in",
                        "fsSelection.UNDERSCORE=false");
            }
        }
    },
    STYLE_NAME(
            WARNING,
            BY_HAND,
            "Name ID 2 names another style than fsSelection",
            reads(Os2Fields.FS_SELECTION).and(Tag.NAME)) {
        @Override
        public void inspect(Inspection font) {
            LinkedStyle bits = LinkedStyle.bySelection(font.face);
            LinkedStyle named = LinkedStyle.byName(font.face).orElse(bits);
            if (font.has(Os2Fields.FS_SELECTION) && named != bits) {
                font.suggest(
                        Os2Fields.FS_SELECTION.qualifiedName(),
                        font.is(Os2Fields.FS_SELECTION) + " (" + bits + ") and name ID 2 says " + named
                                + "; the bold and italic buttons pick the wrong face",
                        remedy(font.face, named));
            }
        }

        /** The name gives way only to a majority, and a face with a weight of its own is not renamed Bold. */
        private String remedy(Face face, LinkedStyle named) {
            StyleName style = StyleName.of(face.identity().style());
            LinkedStyle most = LinkedStyle.of(face);
            LinkedStyle verdict = LinkedStyle.of(
                    style.without(StyleWord.BOLD).hasWeight() ? style.isBold() : most.isBold(), most.isItalic());
            return verdict == named ? "style=" + named : "styleName=" + verdict.appliedTo(style);
        }
    },
    WWS_NAMES(
            WARNING,
            BY_HAND,
            "The WWS bit is set although name ID 21 or 22 exists",
            reads(Os2Fields.VERSION, Os2Fields.FS_SELECTION).and(Tag.NAME)) {
        @Override
        public void inspect(Inspection font) {
            if (font.bits(Os2Fields.FS_SELECTION).testBit(FsSelection.WWS.bit())
                    && font.os2Version() >= FsSelection.WWS.since()
                    && font.face.names().orElse(NameTable.empty()).records().stream()
                            .map(record -> record.key().nameId())
                            .anyMatch(id -> id == NameId.WWS_FAMILY || id == NameId.WWS_SUBFAMILY)) {
                font.decide(
                        Os2Fields.FS_SELECTION,
                        font.is(Os2Fields.FS_SELECTION)
                                + ", with WWS set, and the font has name ID 21 or 22; DirectWrite ignores those names",
                        "fsSelection.WWS=false");
            }
        }
    },
    FIXED_PITCH(
            WARNING,
            BY_HAND,
            "post.isFixedPitch, PANOSE and the advances disagree on whether the font is monospaced",
            reads(PostFields.IS_FIXED_PITCH, Os2Fields.PANOSE).and(GLYPHS)) {
        @Override
        public void inspect(Inspection font) {
            if (!font.has(PostFields.IS_FIXED_PITCH, Os2Fields.PANOSE)) {
                return;
            }
            boolean post = Pitch.isFixedByPost(font.face);
            boolean panose = Pitch.isFixedByPanose(font.face);
            String values = font.is(PostFields.IS_FIXED_PITCH) + " and " + font.is(Os2Fields.B_PROPORTION);
            if (Pitch.isProportionalByAdvances(font.face)) {
                if (post || panose) {
                    font.decide(
                            PostFields.IS_FIXED_PITCH,
                            values + ", but the ASCII advances differ; terminals offer the font and space it badly",
                            "monospace=false");
                }
            } else if (post != panose || (!post && Pitch.isFixedByAdvances(font.face))) {
                font.decide(
                        PostFields.IS_FIXED_PITCH,
                        values
                                + (post == panose
                                        ? ", but all ASCII advances are equal"
                                        : ", and only one of them says monospaced")
                                + "; some terminals and editors will not list the font",
                        "monospace=true");
            }
        }
    },
    OPTICAL_SIZES(
            ERROR,
            BY_FIX,
            "The optical sizes are out of order or out of range; 0 and 0 is mended to no limit",
            reads(Os2Fields.US_LOWER_OPTICAL_POINT_SIZE, Os2Fields.US_UPPER_OPTICAL_POINT_SIZE)) {
        @Override
        public void inspect(Inspection font) {
            Field lower = Os2Fields.US_LOWER_OPTICAL_POINT_SIZE;
            Field upper = Os2Fields.US_UPPER_OPTICAL_POINT_SIZE;
            if (font.has(upper) && (font.get(lower) >= font.get(upper) || !upper.isInRange(font.bits(upper)))) {
                String problem = font.is(lower) + " and " + font.is(upper)
                        + "; the font suits no size, so size-aware layout skips it";
                if (font.get(lower) == 0 && font.get(upper) == 0) {
                    font.shouldBe(upper, upper.maximum(), problem);
                } else {
                    font.suggest(lower.toString(), problem, lower.name() + "=0", upper.name() + "=0xFFFF");
                }
            }
        }
    };

    private final Rule rule;

    StyleRules(Severity severity, Rule.Mending mending, String description, Subjects subjects) {
        this.rule = new Rule(this, severity, mending, description, subjects);
    }

    @Override
    public Rule rule() {
        return rule;
    }

    /** The number if the face's style admits it, and else the style's own. */
    private static int suited(Inspection font, Classes scale, int number) {
        Identity identity = font.face.identity();
        StyleName style = StyleName.of(identity.style());
        if (scale.admits(number, style, identity.family().orElse(""))) {
            return number;
        }
        return scale == Classes.WEIGHT ? identity.weightClass() : identity.widthClass();
    }

    /**
     * Offers the bits that most of the fields agree on. Where they are split on a disputed bit, a person must decide.
     */
    private static void settle(
            Inspection font, Field field, boolean boldIsDisputed, boolean italicIsDisputed, String problem) {
        Identity identity = font.face.identity();
        LinkedStyle claimed = LinkedStyle.bySelection(font.face);
        Optional<Boolean> bold = boldIsDisputed ? identity.bold() : Optional.of(claimed.isBold());
        Optional<Boolean> italic = italicIsDisputed ? identity.italic() : Optional.of(claimed.isItalic());
        if (bold.isEmpty() || italic.isEmpty()) {
            font.advise(
                    field.qualifiedName(),
                    problem + ", and the other fields do not settle it",
                    "say which it is, with style");
            return;
        }
        LinkedStyle style = LinkedStyle.of(bold.get(), italic.get());
        boolean inSelection = style != claimed || field.equals(Os2Fields.FS_SELECTION);
        String reason = (field.equals(Os2Fields.FS_SELECTION) ? REGULAR_BIT : STYLE_BITS).rule.name();
        List<String> assignments = new ArrayList<>();
        if (inSelection) {
            assignments.addAll(
                    settingBits(font, Os2Fields.FS_SELECTION, LinkedStyle.SELECTION_BITS, style.selectionBits()));
        }
        if (field.equals(HeadFields.MAC_STYLE)) {
            assignments.addAll(settingBits(font, field, LinkedStyle.MAC_BITS, style.macBits()));
        }
        font.fixable(
                (inSelection ? Os2Fields.FS_SELECTION : field).qualifiedName(),
                problem,
                draft -> {
                    if (inSelection) {
                        draft.setBits(
                                Os2Fields.FS_SELECTION, LinkedStyle.SELECTION_BITS, style.selectionBits(), reason);
                    }
                    if (field.equals(HeadFields.MAC_STYLE)) {
                        draft.setBits(field, LinkedStyle.MAC_BITS, style.macBits(), reason);
                    }
                },
                assignments);
    }

    private static List<String> settingBits(Inspection font, Field field, int mask, int bits) {
        int wanted = (font.get(field) & ~mask) | (bits & mask);
        return wanted == font.get(field) ? List.of() : Inspection.assignmentOf(field, BigInteger.valueOf(wanted));
    }

    private static void inRange(Inspection font, Classes scale) {
        Field field = scale.field;
        if (font.has(field) && !field.isInRange(font.bits(field))) {
            font.decide(
                    field,
                    font.is(field) + ", outside " + field.minimum() + " to " + field.maximum()
                            + "; browsers clamp it, and font menus sort the face wrongly",
                    field.name() + "=" + suited(font, scale, font.get(field)));
        }
    }
}
