package dev.fontmend.check;

import static java.util.Objects.requireNonNull;

import dev.fontmend.internal.face.LineMetrics;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.internal.value.Permission;
import dev.fontmend.table.Field;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.Os2Fields;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** What the faces of one family must have in common. The odd face is the one that differs from the {@link Majority}. */
enum SharedValueRules implements FamilyRule {
    FAMILY_METRICS("The faces of a family have different line metrics") {
        @Override
        public void inspect(List<FamilyMember> family, List<Finding> findings) {
            Map<LineSet, Majority> majorities = new EnumMap<>(LineSet.class);
            for (LineSet set : LineSet.values()) {
                List<FamilyMember> known = having(family, set);
                if (!known.isEmpty()) {
                    majorities.put(set, Majority.of(known, (first, second) -> first.agreesOn(set, second)));
                }
            }
            // Without a majority, the Windows metrics are held against the largest, which no face need have both of.
            Map<Field, Length> windows = new HashMap<>();
            for (Field field : majorities.containsKey(LineSet.WINDOWS) ? LineSet.WINDOWS.fields : List.<Field>of()) {
                windows.put(field, SharedLines.usualWindows(having(family, LineSet.WINDOWS), field));
            }
            for (FamilyMember member : family) {
                Map<LineSet, Majority> against = new EnumMap<>(majorities);
                against.entrySet()
                        .removeIf(set -> !member.has(set.getKey())
                                || (set.getKey() == LineSet.WINDOWS
                                        ? windows.keySet().stream()
                                                .allMatch(field -> member.length(LineSet.WINDOWS, field)
                                                        .isSameAs(requireNonNull(windows.get(field))))
                                        : member.agreesOn(
                                                set.getKey(), set.getValue().model())));
                if (!against.isEmpty()) {
                    LineSet set = against.keySet().iterator().next();
                    FamilyMember usual = requireNonNull(against.get(set)).model();
                    FamilyMember model = member.agreesOn(set, usual)
                            ? having(family, set).stream()
                                    .filter(other -> !other.agreesOn(set, member))
                                    .findFirst()
                                    .orElse(usual)
                            : usual;
                    findings.add(finding(
                            member,
                            set.fields.get(0),
                            "the " + set.label + " metrics are " + member.metrics(set) + " and those of "
                                    + model.label() + " are " + model.metrics(set)
                                    + "; a line jumps when a word in it changes style",
                            remedy(member, against, windows)));
                }
            }
        }

        private Remedy remedy(FamilyMember member, Map<LineSet, Majority> against, Map<Field, Length> windows) {
            List<String> assignments = new ArrayList<>();
            for (Map.Entry<LineSet, Majority> entry : against.entrySet()) {
                LineSet set = entry.getKey();
                if (set != LineSet.WINDOWS && !entry.getValue().isClear()) {
                    return Remedy.inWords(NO_MAJORITY + ", with verticalMetrics or lineSpacing across the family");
                }
                for (Field field : set.fields) {
                    Length wanted =
                            windows.getOrDefault(field, entry.getValue().model().length(set, field));
                    if (!wanted.isSameAs(member.length(set, field))) {
                        assignments.add(LineSet.assignment(field, wanted.in(member.unitsPerEm)));
                    }
                }
            }

            return Remedy.assigning(assignments.toArray(String[]::new));
        }
    },
    WINDOWS_HEIGHT("The Windows metrics are over 20% taller than both the line and the family's outlines") {
        private static final double MOST_TIMES = 1.2;

        @Override
        public boolean judgesOneFace() {
            return true;
        }

        @Override
        public void inspect(List<FamilyMember> family, List<Finding> findings) {
            if (family.stream().anyMatch(member -> member.neededByWindows.isEmpty())) {
                return;
            }
            Length ascent = largest(family, LineMetrics::ascender);
            Length descent = largest(family, LineMetrics::descender);
            Length gap = largest(family, LineMetrics::gap);
            for (FamilyMember member : having(family, LineSet.WINDOWS)) {
                int em = member.unitsPerEm;
                LineMetrics own = member.metrics(LineSet.WINDOWS);
                LineMetrics needed = new LineMetrics(ascent.in(em), descent.in(em), gap.in(em));
                // The rule line-metrics has the values that lost their sign.
                if (own.height() > MOST_TIMES * needed.height()
                        && Math.max(own.ascender(), -own.descender()) <= Short.MAX_VALUE) {
                    LineMetrics wanted = new LineMetrics(needed.ascender(), needed.descender(), 0);
                    findings.add(finding(
                            member,
                            Os2Fields.US_WIN_ASCENT,
                            "the Windows metrics are " + own + ", and " + wanted
                                    + " would hold the line and every glyph; programs that space lines by them, such as"
                                    + " those that use GDI, set the text looser than others do",
                            Remedy.assigning(
                                    LineSet.WINDOWS.assignments(own, wanted).toArray(String[]::new))));
                }
            }
        }

        private Length largest(List<FamilyMember> family, ToIntFunction<LineMetrics> part) {
            return family.stream()
                    .map(member -> new Length(part.applyAsInt(member.neededByWindows.orElseThrow()), member.unitsPerEm))
                    .max(Length.BY_SIZE)
                    .orElseThrow();
        }
    },
    FAMILY_EM("The faces of a family have different units per em") {
        @Override
        public void inspect(List<FamilyMember> family, List<Finding> findings) {
            compare(
                    family,
                    HeadFields.UNITS_PER_EM,
                    member -> member.unitsPerEm,
                    "their lines and hints round differently",
                    (member, most) ->
                            Remedy.inWords("export it again at the same em, since the outlines must be scaled too"),
                    findings);
        }
    },
    FAMILY_VERSION("The faces of a family have different versions") {
        @Override
        public void inspect(List<FamilyMember> family, List<Finding> findings) {
            compare(
                    family,
                    HeadFields.FONT_REVISION,
                    member -> member.revision,
                    "one of them may be left from another release",
                    (member, most) -> !most.isClear()
                            ? Remedy.inWords(NO_MAJORITY + ", with fontVersion")
                            : member.revision.compareTo(most.model().revision) > 0
                                    ? Remedy.inWords(
                                            "get the same release of the other faces, or raise their fontVersion;"
                                                    + " installers would pass over this face if its version went back")
                                    : Remedy.assigning("fontVersion="
                                            + most.model().revision.toPlainString()),
                    findings);
        }
    },
    FAMILY_EMBEDDING("The faces of a family have different embedding permissions") {
        @Override
        public void inspect(List<FamilyMember> family, List<Finding> findings) {
            compare(
                    family.stream()
                            .filter(member -> member.embedding.isPresent())
                            .toList(),
                    Os2Fields.FS_TYPE,
                    member -> Spelling.ofConstant(member.embedding.orElseThrow()),
                    "a document may keep one style and lose another",
                    (member, most) -> {
                        Permission usual = most.model().embedding.orElseThrow();
                        Remedy remedy = Remedy.assigning("embedding=" + Spelling.ofConstant(usual));
                        return most.isClear()
                                ? remedy.advising(remedy.advice(), usual.compareTo(member.embedding.orElseThrow()) < 0)
                                : Remedy.inWords(NO_MAJORITY + ", with embedding, as the licence says");
                    },
                    findings);
        }
    },
    FAMILY_OPTICAL_SIZES(
            "The optical size ranges of one design leave a gap, overlap, or do not reach from 0 to 0xFFFF") {
        @Override
        public void inspect(List<FamilyMember> family, List<Finding> findings) {
            Map<FamilyMember.Design, FamilyMember> previous = new HashMap<>();
            Map<FamilyMember.Design, FamilyMember> smallest = new LinkedHashMap<>();
            for (FamilyMember member : family.stream()
                    .filter(FamilyMember::hasSizeRange)
                    .sorted(Comparator.comparingInt(face -> face.lowerSize))
                    .toList()) {
                FamilyMember smaller = previous.put(member.design, member);
                boolean copy = smaller != null
                        && smaller.postScriptName.equals(member.postScriptName)
                        && smaller.lowerSize == member.lowerSize
                        && smaller.upperSize == member.upperSize;
                if (smaller != null && smaller.upperSize != member.lowerSize && !copy) {
                    Field lower = Os2Fields.US_LOWER_OPTICAL_POINT_SIZE;
                    findings.add(finding(
                            member,
                            lower,
                            lower + " is " + member.lowerSize + " and " + smaller.label() + " ends at "
                                    + smaller.upperSize + "; some sizes get "
                                    + (smaller.upperSize < member.lowerSize ? "no face" : "two faces"),
                            Remedy.assigning(lower.name() + "=" + smaller.upperSize)));
                }
                smallest.putIfAbsent(member.design, member);
            }
            smallest.forEach((design, first) -> {
                FamilyMember last = requireNonNull(previous.get(design));
                if (first.lowerSize != last.lowerSize) {
                    requireOpenEnd(first, Os2Fields.US_LOWER_OPTICAL_POINT_SIZE, first.lowerSize, 0, findings);
                    requireOpenEnd(last, Os2Fields.US_UPPER_OPTICAL_POINT_SIZE, last.upperSize, 0xFFFF, findings);
                }
            });
        }

        private void requireOpenEnd(FamilyMember member, Field field, int size, int open, List<Finding> findings) {
            if (size != open) {
                findings.add(finding(
                        member,
                        field,
                        field + " is " + size + " and no face goes further; the sizes past it get no face",
                        Remedy.assigning(field.name() + "=" + open)));
            }
        }
    };

    private static final String NO_MAJORITY = "no value has a majority, so choose one and give it to all faces";

    private final Rule rule;

    SharedValueRules(String description) {
        this.rule = new Rule(this, Severity.WARNING, Rule.Mending.BY_HAND, description, Subjects.NONE);
    }

    @Override
    public Rule rule() {
        return rule;
    }

    private static List<FamilyMember> having(List<FamilyMember> family, LineSet set) {
        return family.stream().filter(member -> member.has(set)).toList();
    }

    void compare(
            List<FamilyMember> family,
            Field field,
            Function<FamilyMember, Object> value,
            String effect,
            BiFunction<FamilyMember, Majority, Remedy> remedy,
            List<Finding> findings) {
        if (family.size() < 2) {
            return;
        }
        Majority most =
                Majority.of(family, (first, second) -> value.apply(first).equals(value.apply(second)));
        for (FamilyMember member : family) {
            if (!value.apply(member).equals(value.apply(most.model()))) {
                findings.add(finding(
                        member,
                        field,
                        field + " is " + value.apply(member) + " and that of "
                                + most.model().label() + " is " + value.apply(most.model()) + "; " + effect,
                        remedy.apply(member, most)));
            }
        }
    }
}
