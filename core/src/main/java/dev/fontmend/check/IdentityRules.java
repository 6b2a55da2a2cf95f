package dev.fontmend.check;

import static dev.fontmend.check.Subjects.Summary.FAMILY_AND_STYLE;
import static dev.fontmend.check.Subjects.Summary.GLYPHS;
import static dev.fontmend.check.Subjects.reads;

import dev.fontmend.Face;
import dev.fontmend.Identity;
import dev.fontmend.error.EditException;
import dev.fontmend.error.FontFormatException;
import dev.fontmend.internal.editing.auto.AutoValue;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.face.LinkedStyle;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.identity.Classes;
import dev.fontmend.internal.identity.Dissent;
import dev.fontmend.internal.identity.StandardNames;
import dev.fontmend.internal.identity.StyleName;
import dev.fontmend.internal.text.Encodings;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Fixed;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.table.Field;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.HheaFields;
import dev.fontmend.table.NameId;
import dev.fontmend.table.NameKey;
import dev.fontmend.table.NameRecord;
import dev.fontmend.table.NameTable;
import dev.fontmend.table.Os2Fields;
import dev.fontmend.table.PostFields;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Whether the names, the classes and the angle tell one story of what the face is. */
enum IdentityRules implements FaceRule {
    NAME_AGREEMENT(
            "Name IDs 1, 2, 4, 6, 16, 17 or 22 contradict each other, or the default instance",
            reads(Tag.NAME).and(FAMILY_AND_STYLE)) {
        @Override
        public void inspect(Inspection font) {
            ofNames(font.face)
                    .ifPresent(dissent -> font.suggest(
                            dissent.field(), dissent + "; applications list the face under different names", AUTO));
        }
    },
    SUBFAMILY_NAME(
            "Name ID 2 is not Regular, Bold, Italic or Bold Italic",
            reads(Tag.NAME).and(FAMILY_AND_STYLE)) {
        @Override
        public void inspect(Inspection font) {
            String name =
                    onWindows(font, NameId.SUBFAMILY).map(StandardNames::spaced).orElse("");
            if (!name.isEmpty()
                    && !name.equals(StyleName.of(name).linkedStyle())
                    && font.face.identity().family().isPresent()) {
                font.suggest(
                        "name.2",
                        "name ID 2 is " + Escapes.quoted(name)
                                + "; Windows knows only Regular, Bold, Italic and Bold Italic there",
                        AUTO);
            }
        }
    },
    WEIGHT_NAME(
            "usWeightClass contradicts the weight in the style's name",
            reads(Os2Fields.US_WEIGHT_CLASS).and(Tag.FVAR).and(FAMILY_AND_STYLE)) {
        private static final int OLD_SCALE = 9;

        @Override
        public void inspect(Inspection font) {
            Field field = Classes.WEIGHT.field;
            if (font.has(field) && font.get(field) > OLD_SCALE && !font.hasTable(Tag.FVAR)) {
                reportClass(font, Classes.WEIGHT, font.face.identity().weightClass());
            }
        }
    },
    WIDTH_NAME(
            "usWidthClass contradicts the width in the style's name",
            reads(Os2Fields.US_WIDTH_CLASS).and(FAMILY_AND_STYLE)) {
        @Override
        public void inspect(Inspection font) {
            if (font.has(Classes.WIDTH.field)) {
                reportClass(font, Classes.WIDTH, font.face.identity().widthClass());
            }
        }
    },
    ITALIC_ANGLE(
            "An italic has no italic angle or leans left, or an upright face has an angle",
            reads(PostFields.ITALIC_ANGLE, Os2Fields.FS_SELECTION, HeadFields.MAC_STYLE)
                    .and(GLYPHS, FAMILY_AND_STYLE)) {
        @Override
        public void inspect(Inspection font) {
            if (!font.has(ANGLE, Os2Fields.FS_SELECTION)) {
                return;
            }
            Identity identity = font.face.identity();
            StyleName style = StyleName.of(identity.style());
            boolean italic = style.isItalic()
                    || LinkedStyle.bySelection(font.face).isItalic()
                    || LinkedStyle.byMacStyle(font.face).isItalic();
            int sign = Integer.signum(font.get(ANGLE));
            if (italic && sign >= 0) {
                ofItalic(font, sign);
            } else if (!italic
                    && sign != 0
                    && !StyleName.of(identity.family().orElse("")).isItalic()) {
                ofUpright(font, style);
            }
        }

        private void ofItalic(Inspection font, int sign) {
            Optional<BigDecimal> stems = measured(font.face);
            if (sign > 0 && stems.filter(angle -> angle.signum() > 0).isPresent()) {
                // Some italics do lean left, as for scripts that run from right to left.
                return;
            }
            Optional<BigDecimal> right = stems.filter(angle -> angle.signum() != 0)
                    .or(() -> Optional.of(angleOf(font.face).negate()).filter(angle -> sign > 0));
            font.report(
                    ANGLE,
                    font.is(ANGLE) + " in an italic, where a lean to the right is negative; layout programs slant its "
                            + "accents and carets wrongly",
                    right.map(angle -> Remedy.assigning(settingAngle(font, angle.toPlainString())))
                            .orElse(
                                    Remedy.inWords(
                                            "set italicAngle to the slope of the letters, which have no straight stems to measure")));
        }

        private void ofUpright(Inspection font, StyleName style) {
            boolean leans =
                    measured(font.face).filter(angle -> angle.signum() != 0).isPresent();
            // A style that is named for something else, such as a backslant or a script, may well lean.
            if (!leans || style.otherWords().words().isEmpty()) {
                font.suggest(
                        ANGLE.qualifiedName(),
                        font.is(ANGLE)
                                + " and neither the name nor the bits say italic; some programs take the face for one",
                        leans
                                ? new String[] {
                                    "styleName="
                                            + LinkedStyle.of(style.isBold(), true)
                                                    .appliedTo(style)
                                }
                                : settingAngle(font, "0"));
            }
        }

        private String[] settingAngle(Inspection font, String degrees) {
            List<String> assignments = new ArrayList<>(List.of("italicAngle=" + degrees));
            if (font.hasTable(Tag.CFF)) {
                assignments.add("CFF.ItalicAngle=" + degrees);
            }
            if (font.has(HheaFields.CARET_SLOPE_RUN)
                    && (font.get(HheaFields.CARET_SLOPE_RUN) != 0 || !degrees.equals("0"))) {
                assignments.add(CARET);
            }
            return assignments.toArray(String[]::new);
        }

        /** Less than a degree counts as 0, since the stems of an upright font may measure 0.2. */
        private Optional<BigDecimal> measured(Face face) {
            try {
                BigDecimal angle = angleOf(Draft.edit(face, draft -> AutoValue.ITALIC_ANGLE.apply(draft, ANGLE))
                        .face());
                return Optional.of(angle.abs().compareTo(BigDecimal.ONE) < 0 ? BigDecimal.ZERO : angle);
            } catch (EditException | FontFormatException noStraightStems) {
                return Optional.empty();
            }
        }
    },
    CARET_SLOPE(
            "The caret does not lean as the italic angle does",
            reads(PostFields.ITALIC_ANGLE, HheaFields.CARET_SLOPE_RISE, HheaFields.CARET_SLOPE_RUN)) {
        /** A difference that nobody sees in a caret. */
        private static final double DEGREES = 1;

        private static final int STEEPEST = 60;

        @Override
        public void inspect(Inspection font) {
            if (!font.has(ANGLE, HheaFields.CARET_SLOPE_RISE, HheaFields.CARET_SLOPE_RUN)) {
                return;
            }
            int rise = font.get(HheaFields.CARET_SLOPE_RISE);
            int run = font.get(HheaFields.CARET_SLOPE_RUN);
            double angle = angleOf(font.face).doubleValue();
            // The rule caret has a caret of no direction.
            if ((rise != 0 || run != 0)
                    && Math.abs(angle) <= STEEPEST
                    && Math.abs(Math.toDegrees(Math.atan((double) run / rise)) + angle) > DEGREES) {
                font.suggest(
                        HheaFields.CARET_SLOPE_RUN.qualifiedName(),
                        font.is(HheaFields.CARET_SLOPE_RUN) + " for a rise of " + rise + ", and " + font.is(ANGLE)
                                + "; editors draw the caret across the letters",
                        CARET);
            }
        }
    },
    NAME_PLATFORMS(
            "A name's Macintosh record differs from its Windows record",
            reads(Tag.NAME).and(FAMILY_AND_STYLE)) {
        @Override
        public void inspect(Inspection font) {
            List<Integer> differing = new ArrayList<>();
            for (NameRecord record : records(font)) {
                NameKey key = record.key();
                if (key.platform() == Encodings.MACINTOSH
                        && key.isEnglish()
                        && key.nameId() <= NameId.VARIATIONS_PREFIX
                        && !differing.contains(key.nameId())
                        && differs(font, record)) {
                    differing.add(key.nameId());
                }
            }
            if (!differing.isEmpty()) {
                font.suggest(
                        "name." + differing.get(0),
                        "the Macintosh and Windows records of "
                                + Spelling.some(differing.stream()
                                        .map(id -> "name." + id)
                                        .toList()) + " differ; what a program shows depends on which it reads",
                        differing.stream()
                                .map(id -> "name." + id + ":={name." + id + "@win}")
                                .toArray(String[]::new));
            }
        }

        private boolean differs(Inspection font, NameRecord mac) {
            int id = mac.key().nameId();
            Optional<String> own = mac.text();
            Optional<String> other = onWindows(font, id);
            if (own.isEmpty() || other.isEmpty() || own.equals(other)) {
                return false;
            }
            String text = StandardNames.spaced(own.get());
            String windows = StandardNames.spaced(other.get());
            Identity identity = font.face.identity();
            // By custom the Macintosh has the family and the style in IDs 1 and 2, and CFF fonts had ID 6 in Windows'
            // ID 4.
            boolean customary =
                    switch (id) {
                        case NameId.FAMILY -> identity.family().equals(Optional.of(text));
                        case NameId.SUBFAMILY -> identity.style().equals(text);
                        case NameId.FULL_NAME ->
                            onWindows(font, NameId.POSTSCRIPT_NAME).equals(Optional.of(windows));
                        default -> false;
                    };
            return !text.isEmpty()
                    && !windows.isEmpty()
                    && !text.equals(windows)
                    && !customary
                    && NameRecord.encode(mac.key(), windows).isPresent();
        }
    },
    NAME_SPACES("A family, style or full name has a space at an end, or two in a row", reads(Tag.NAME)) {
        @Override
        public void inspect(Inspection font) {
            List<NameRecord> loose = new ArrayList<>();
            Set<String> assignments = new LinkedHashSet<>();
            for (NameRecord record : records(font)) {
                String text = StandardNames.LINKED_IDS.contains(record.key().nameId())
                        ? record.text().orElse("")
                        : "";
                String tidy = StandardNames.spaced(text);
                if (!tidy.isEmpty() && !tidy.equals(text)) {
                    loose.add(record);
                    assignments.add(record.key() + "=" + tidy);
                }
            }
            if (!loose.isEmpty()) {
                font.suggest(
                        loose.get(0).key().toString(),
                        loose.get(0).key() + " is "
                                + Escapes.quoted(loose.get(0).toString())
                                + ", with a stray space; a program that asks for the name as it looks finds no font",
                        assignments.toArray(String[]::new));
            }
        }
    },
    NAME_LENGTH("Name ID 1 is longer than 31 characters, or ID 4 than 63", reads(Tag.NAME)) {
        private static final int FULL_LENGTH = 63;

        @Override
        public void inspect(Inspection font) {
            int linked = onWindows(font, NameId.FAMILY).orElse("").length();
            int full = onWindows(font, NameId.FULL_NAME).orElse("").length();
            if (linked > StyleName.MENU_LENGTH) {
                Identity identity = font.face.identity();
                StandardNames naming = new StandardNames(identity.family().orElse(""), StyleName.of(identity.style()));
                font.report(
                        "name.1",
                        "name ID 1 has " + linked + " characters; past " + StyleName.MENU_LENGTH
                                + ", Windows cuts it in menus and Word may not find the font",
                        naming.linkedFamily().length() <= StyleName.MENU_LENGTH
                                ? Remedy.firstOf(SHORTER, List.of(List.of(AUTO)))
                                : Remedy.inWords(SHORTER));
            } else if (full > FULL_LENGTH) {
                font.advise(
                        "name.4",
                        "name ID 4 has " + full + " characters; past " + FULL_LENGTH + ", Windows cuts it",
                        SHORTER);
            }
        }
    };

    private static final String AUTO = "styleName=auto";
    private static final String SHORTER = "choose a shorter name, and set it with family";
    private static final String CARET = "caretSlopeRun=auto";
    private static final Field ANGLE = PostFields.ITALIC_ANGLE;

    private final Rule rule;

    IdentityRules(String description, Subjects subjects) {
        this.rule = new Rule(this, Severity.WARNING, Rule.Mending.BY_HAND, description, subjects);
    }

    @Override
    public Rule rule() {
        return rule;
    }

    /** The first record of the name table that contradicts the family or the style. */
    static Optional<Identity.Disagreement> ofNames(Face face) {
        for (Identity.Disagreement dissent : face.identity().disagreements()) {
            if (dissent.field().startsWith("name.")
                    && (dissent.subject().equals(Dissent.FAMILY)
                            || dissent.subject().equals(Dissent.STYLE))) {
                return Optional.of(dissent);
            }
        }
        return Optional.empty();
    }

    private static void reportClass(Inspection font, Classes scale, int suited) {
        Field field = scale.field;
        if (field.isInRange(font.bits(field)) && font.get(field) != suited) {
            List<String> number = List.of(field.name() + "=" + suited);
            font.report(
                    field,
                    font.is(field) + " and the style is "
                            + Escapes.quoted(font.face.identity().style()) + "; CSS and font menus go by the number",
                    scale == Classes.WIDTH
                            ? Remedy.firstOf("", List.of(number))
                            : Remedy.workedOut(
                                    "",
                                    face -> StyleVotes.isClassRight(face)
                                            ? List.of(StyleVotes.renaming(face))
                                            : List.of(number, StyleVotes.renaming(face))));
        }
    }

    private static BigDecimal angleOf(Face face) {
        return Fixed.toDecimal(Tables.require(face, ANGLE));
    }

    private static List<NameRecord> records(Inspection font) {
        return font.face.names().orElse(NameTable.empty()).records();
    }

    private static Optional<String> onWindows(Inspection font, int nameId) {
        for (NameRecord record : records(font)) {
            NameKey key = record.key();
            if (key.nameId() == nameId && key.platform() == Encodings.WINDOWS && key.isEnglish()) {
                return Tables.english(font.face, nameId);
            }
        }
        return Optional.empty();
    }
}
