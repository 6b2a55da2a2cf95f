package dev.fontmend.check;

import static dev.fontmend.check.Rule.Mending.BY_FIX;
import static dev.fontmend.check.Rule.Mending.BY_HAND;
import static dev.fontmend.check.Severity.WARNING;
import static dev.fontmend.check.Subjects.Summary.FAMILY_AND_STYLE;
import static dev.fontmend.check.Subjects.reads;

import dev.fontmend.internal.editing.variation.Remedies;
import dev.fontmend.internal.face.AxisTables;
import dev.fontmend.internal.face.NameTexts;
import dev.fontmend.internal.face.RegisteredAxes;
import dev.fontmend.internal.face.StatCoverage;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.format.variation.DesignSpace;
import dev.fontmend.internal.format.variation.StyleAttributes;
import dev.fontmend.internal.identity.StyleName;
import dev.fontmend.internal.spec.StyleWord;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.internal.text.Tags;
import dev.fontmend.table.Stat;
import java.util.List;
import java.util.Map;

/** Whether STAT can do its job, which is to name every style of the font. */
enum StatRules implements FaceRule {
    STAT_MISSING(BY_HAND, "A variable font has no STAT", reads(Tag.FVAR, Tag.STAT)) {
        @Override
        public void inspect(Inspection font) {
            if (font.hasTable(Tag.FVAR) && !font.hasTable(Tag.STAT)) {
                adviseAuto(font, "the font is variable and has no STAT; Windows and Office cannot list its styles");
            }
        }
    },
    STAT_FORMAT(
            BY_HAND, "STAT has a value of an unknown format, or a tag that is not ASCII", reads(Tag.FVAR, Tag.STAT)) {
        @Override
        public void inspect(Inspection font) {
            if (!font.hasTable(Tag.STAT)) {
                return;
            }
            Stat stat = font.face.stat().orElseThrow();
            List<String> varying =
                    AxisTables.space(font.face).orElse(DesignSpace.NONE).tags();
            stat.axisValues().stream()
                    .filter(value -> value instanceof Stat.UnknownAxisValue)
                    .map(value -> "a value of the unknown format " + value.format())
                    .findFirst()
                    .or(() -> stat.designAxes().stream()
                            .filter(axis -> !Tags.isPrintable(axis.axisTag()) && !varying.contains(axis.axisTag()))
                            .map(axis -> "an axis with the tag " + Tags.display(axis.axisTag()))
                            .findFirst())
                    .ifPresent(flaw -> font.report(
                            Tag.STAT,
                            "STAT has " + flaw + "; Firefox's sanitizer discards the table",
                            Remedy.firstOf(Inspection.REBUILD, List.of(List.of("STAT=", AUTO)))));
        }
    },
    STAT_NAMES(BY_HAND, "STAT references a name ID that does not exist", reads(Tag.STAT, Tag.NAME)) {
        @Override
        public void inspect(Inspection font) {
            if (font.hasTable(Tag.STAT)) {
                NameTexts names = new NameTexts(font.face);
                font.face.stat().orElseThrow().nameIds().stream()
                        .filter(id -> names.records(id).isEmpty())
                        .findFirst()
                        .ifPresent(id -> font.report(
                                "name." + id,
                                "STAT references name ID " + id
                                        + ", which does not exist; Firefox's sanitizer discards STAT, and style menus lose their names",
                                Remedy.firstOf(
                                        "give name." + id + " the text that menus should show",
                                        List.of(List.of(AUTO)))));
            }
        }
    },
    STAT_AXES(BY_FIX, "An axis of fvar is not in STAT", reads(Tag.FVAR, Tag.STAT)) {
        @Override
        public void inspect(Inspection font) {
            if (!font.hasTable(Tag.FVAR) || !font.hasTable(Tag.STAT)) {
                return;
            }
            StyleAttributes stat = AxisTables.attributes(font.face).orElseThrow();
            List<DesignSpace.Axis> lacking = AxisTables.requireSpace(font.face).axes().stream()
                    .filter(axis -> !stat.hasAxis(axis.tag()))
                    .toList();
            if (lacking.isEmpty()) {
                return;
            }
            String problem = "STAT lacks "
                    + Spelling.some(lacking.stream()
                            .map(axis -> Tags.display(axis.tag()))
                            .toList())
                    + ", along which the font varies; applications cannot name or sort its styles";
            NameTexts names = new NameTexts(font.face);
            if (lacking.stream()
                    .allMatch(axis -> Tags.isPrintable(axis.tag())
                            && !names.records(axis.nameId()).isEmpty())) {
                font.fixable(Tag.STAT, problem, draft -> Remedies.addLackingAxes(draft, rule().name()));
            } else {
                adviseAuto(font, problem);
            }
        }
    },
    STAT_INSTANCES(
            BY_HAND,
            "The name of an instance cannot be put together from STAT",
            reads(Tag.FVAR, Tag.STAT, Tag.NAME).and(FAMILY_AND_STYLE)) {
        @Override
        public void inspect(Inspection font) {
            List<StatCoverage.Gap> gaps = font.hasTable(Tag.FVAR)
                    ? StatCoverage.of(font.face).map(StatCoverage::gaps).orElse(List.of())
                    : List.of();
            if (!gaps.isEmpty()) {
                adviseAuto(
                        font,
                        "STAT cannot name the instance "
                                + Escapes.quoted(gaps.get(0).instance())
                                + (gaps.size() > 1 ? " and " + (gaps.size() - 1) + " more" : "") + ": "
                                + gaps.get(0).cause() + "; Windows and Office list the style wrongly, or not at all");
            }
        }
    },
    STAT_FAMILY(BY_HAND, "The STAT of a static font has several values on one axis", reads(Tag.FVAR, Tag.STAT)) {
        @Override
        public void inspect(Inspection font) {
            if (!font.hasTable(Tag.FVAR)
                    && AxisTables.attributes(font.face)
                            .filter(stat -> !describesOneFace(stat))
                            .isPresent()) {
                adviseAuto(
                        font,
                        "the font is static, and its STAT lists other styles of the family beside its own; Word is reported to list such a face as Regular");
            }
        }
    },
    STAT_STYLE(
            BY_HAND,
            "The STAT of a static font states another weight or slope than its names",
            reads(Tag.FVAR, Tag.STAT, Tag.NAME).and(FAMILY_AND_STYLE)) {
        @Override
        public void inspect(Inspection font) {
            if (font.hasTable(Tag.FVAR) || !font.hasTable(Tag.STAT)) {
                return;
            }
            StyleAttributes stat = AxisTables.attributes(font.face).orElseThrow();
            if (!describesOneFace(stat)) {
                return;
            }
            NameTexts names = new NameTexts(font.face);
            List<String> said = stat.valuesAt(Map.of()).stream()
                    .map(value -> names.text(value.nameId()))
                    .toList();
            StyleName byStat = StyleName.of(String.join(" ", said)).without(StyleWord.REGULAR);
            StyleName own = StyleName.of(font.face.identity().toString());
            boolean weight = stat.hasAxis(RegisteredAxes.WEIGHT)
                    && (byStat.hasWeight()
                            ? !own.meanings().containsAll(weights(byStat))
                            : StyleName.of(font.face.identity().style()).hasWeight());
            boolean slope = stat.hasAxis(RegisteredAxes.ITALIC) && byStat.isItalic() != own.isItalic();
            if (!said.isEmpty() && !said.contains("") && (weight || slope)) {
                font.report(
                        Tag.STAT,
                        "STAT calls the face " + Escapes.quoted(byStat.toString()) + " and its names call it "
                                + Escapes.quoted(font.face.identity().style())
                                + "; Windows goes by STAT, and lists the face as the wrong style",
                        Remedy.workedOut(
                                BY_LIST,
                                face -> List.of(
                                        weight
                                                        && StyleVotes.isClassRight(face)
                                                        && !StyleVotes.renaming(face)
                                                                .isEmpty()
                                                ? StyleVotes.renaming(face)
                                                : List.of(AUTO))));
            }
        }

        private List<String> weights(StyleName style) {
            return style.all(StyleWord.Kind.WEIGHT).stream().map(Enum::name).toList();
        }
    };

    private static final String AUTO = "STAT=auto";
    private static final String BY_LIST =
            "set STAT to a list of its axes and values, since it cannot be worked out from the style names";

    private final Rule rule;

    StatRules(Rule.Mending mending, String description, Subjects subjects) {
        this.rule = new Rule(this, WARNING, mending, description, subjects);
    }

    @Override
    public Rule rule() {
        return rule;
    }

    /** With several names on one axis, the table describes the whole family and does not say which is this face's. */
    static boolean describesOneFace(StyleAttributes stat) {
        return stat.valuesAt(Map.of()).size()
                == stat.values().stream()
                        .filter(value -> !value.isOfOlderSibling())
                        .count();
    }

    private static void adviseAuto(Inspection font, String problem) {
        font.report(Tag.STAT, problem, Remedy.firstOf(BY_LIST, List.of(List.of(AUTO))));
    }
}
