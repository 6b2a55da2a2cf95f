package dev.fontmend.check;

import static java.util.Objects.requireNonNull;

import dev.fontmend.internal.face.LineMetrics;
import dev.fontmend.internal.face.LinkedStyle;
import dev.fontmend.internal.identity.Classes;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.table.Field;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.HheaFields;
import dev.fontmend.table.NameId;
import dev.fontmend.table.Os2Fields;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the faces of one family must have in common, or keep apart. */
enum FamilyRules {
    FAMILY_METRICS("The faces of a family have different line metrics") {
        @Override
        void inspect(List<FamilyMember> family, List<Finding> findings) {
            FamilyMember model = modelOf(family);
            List<String> sets = List.of("typo", "hhea", "Windows");
            List<Field> fields = List.of(Os2Fields.S_TYPO_ASCENDER, HheaFields.ASCENDER, Os2Fields.US_WIN_ASCENT);
            for (FamilyMember member : family) {
                IntStream.range(0, sets.size())
                        .filter(set -> differ(member, model, set))
                        .findFirst()
                        .ifPresent(set -> findings.add(finding(
                                member,
                                fields.get(set),
                                "the " + sets.get(set) + " metrics are "
                                        + member.metrics.get(set).orElseThrow() + " and those of " + model.label()
                                        + " are " + model.metrics.get(set).orElseThrow()
                                        + "; a line jumps when a word in it changes style",
                                "fontmend set FAMILY_FONTS verticalMetrics=hhea --across-family -i")));
            }
        }

        /** Allows for the rounding that scaling to another em brings. */
        private boolean differ(FamilyMember first, FamilyMember second, int set) {
            LineMetrics left = first.metrics.get(set).orElse(null);
            LineMetrics right = second.metrics.get(set).orElse(null);
            return left != null
                    && right != null
                    && Stream.<ToIntFunction<LineMetrics>>of(
                                    LineMetrics::ascender, LineMetrics::descender, LineMetrics::gap)
                            .anyMatch(part -> Math.abs((long) part.applyAsInt(left) * second.unitsPerEm
                                            - (long) part.applyAsInt(right) * first.unitsPerEm)
                                    >= Math.max(first.unitsPerEm, second.unitsPerEm));
        }
    },
    FAMILY_STYLE_LINK("Two faces have the same name ID 1 and the same bold and italic bits") {
        @Override
        void inspect(List<FamilyMember> family, List<Finding> findings) {
            Map<List<Object>, FamilyMember> linked = new HashMap<>();
            for (FamilyMember member : wellNamedFirst(family)) {
                FamilyMember first = linked.putIfAbsent(member.slot(), member);
                if (first != null && !member.isCopyOf(first)) {
                    findings.add(finding(
                            member,
                            Os2Fields.FS_SELECTION,
                            "this face and " + first.label() + " are both the " + member.style + " of "
                                    + Escapes.quoted(member.linkedFamily) + "; Windows offers only one of them",
                            ownStyle(member)));
                }
            }
        }
    },
    FAMILY_SAME_NAME("Two faces have the same name ID 3, 4 or 6") {
        @Override
        void inspect(List<FamilyMember> family, List<Finding> findings) {
            Map<List<Object>, FamilyMember> owners = new HashMap<>();
            for (FamilyMember member : wellNamedFirst(family)) {
                Map<String, FamilyMember> shared = new LinkedHashMap<>();
                member.uniqueNames().forEach((id, name) -> {
                    FamilyMember owner = name.isEmpty() ? null : owners.putIfAbsent(List.of(id, name), member);
                    if (owner != null && !member.isCopyOf(owner)) {
                        shared.put("name." + id, owner);
                    }
                });
                if (!shared.isEmpty()) {
                    String field = shared.keySet().iterator().next();
                    boolean onlyId = shared.size() == 1 && field.equals("name." + NameId.UNIQUE_ID);
                    findings.add(finding(
                            member,
                            field,
                            "this face and " + requireNonNull(shared.get(field)).label() + " have the same "
                                    + String.join(", ", shared.keySet())
                                    + "; installers, font caches and PDFs take one for the other",
                            onlyId ? member.setting("name.3:={name.3};{name.6}") : ownStyle(member)));
                }
            }
        }
    },
    FAMILY_SAME_STYLE("Two faces have the same weight, width and slope, and no other word to tell them apart") {
        @Override
        void inspect(List<FamilyMember> family, List<Finding> findings) {
            Map<List<Object>, FamilyMember> owners = new HashMap<>();
            // A class belongs to the face whose name it suits best.
            for (FamilyMember member : family.stream()
                    .sorted(Comparator.comparing(face -> face.usual.equals(face.design) ? 0 : 1))
                    .toList()) {
                FamilyMember first = owners.putIfAbsent(List.of(member.design, member.otherWords), member);
                if (first != null
                        && !member.isCopyOf(first)
                        && !member.slot().equals(first.slot())
                        && !member.hasSizeRange()) {
                    findings.add(finding(
                            member,
                            Os2Fields.US_WEIGHT_CLASS,
                            "this face and " + first.label() + " both have the weight " + member.design.weight()
                                    + ", the width " + member.design.width()
                                    + " and the same slope; CSS, fontconfig and DirectWrite can pick only one of them",
                            remedy(member, first)));
                }
            }
        }

        private String remedy(FamilyMember member, FamilyMember first) {
            if (member.usual.weight() != member.design.weight()) {
                return member.setting("usWeightClass=" + member.usual.weight());
            } else if (member.usual.width() != member.design.width()) {
                return member.setting("usWidthClass=" + member.usual.width());
            }
            return Classes.apart(Stream.of(member, first)
                                    .flatMap(face -> face.weightWord.stream())
                                    .distinct()
                                    .toList())
                            .isEmpty()
                    ? member.setting("styleName=ITS_OWN_STYLE")
                    : "fontmend set FAMILY_FONTS styleName=auto --across-family -i";
        }
    },
    FAMILY_NO_REGULAR("No face is the regular of those that share a name ID 1") {
        @Override
        void inspect(List<FamilyMember> family, List<Finding> findings) {
            // One face by itself is taken for a part of its family.
            if (family.stream()
                    .allMatch(member -> member.slot().equals(family.get(0).slot()))) {
                return;
            }
            Set<String> settled = new HashSet<>();
            family.stream()
                    .filter(member -> member.style == LinkedStyle.REGULAR)
                    .forEach(member -> settled.add(member.linkedFamily));
            for (FamilyMember member : family.stream()
                    .sorted(Comparator.comparing(face -> face.style))
                    .toList()) {
                if (settled.add(member.linkedFamily)) {
                    findings.add(finding(
                            member,
                            "name." + NameId.FAMILY,
                            "this face is the " + member.style + " of " + Escapes.quoted(member.linkedFamily)
                                    + ", which has no regular; Windows shows it for plain text too, and its buttons do nothing",
                            member.namedStyle == LinkedStyle.REGULAR
                                    ? member.setting("styleName=auto")
                                    : "add the regular face, or check it together with this one"));
                }
            }
        }
    },
    FAMILY_ITALIC_WEIGHT("An italic has another weight class than the upright that it is linked to") {
        @Override
        void inspect(List<FamilyMember> family, List<Finding> findings) {
            Map<List<Object>, FamilyMember> slots = new HashMap<>();
            // A face that is in the wrong link has its finding elsewhere.
            List<FamilyMember> linked =
                    family.stream().filter(member -> !member.misnamed).toList();
            linked.forEach(member -> slots.putIfAbsent(member.slot(), member));
            for (FamilyMember member : linked) {
                FamilyMember upright = member.style.isItalic()
                        ? slots.get(List.of(member.linkedFamily, LinkedStyle.of(member.style.isBold(), false)))
                        : null;
                if (upright != null && upright.design.weight() != member.design.weight()) {
                    boolean uprightIsOff = member.usual.weight() == member.design.weight()
                            && upright.usual.weight() == member.design.weight();
                    FamilyMember odd = uprightIsOff ? upright : member;
                    FamilyMember other = uprightIsOff ? member : upright;
                    findings.add(finding(
                            odd,
                            Os2Fields.US_WEIGHT_CLASS,
                            Os2Fields.US_WEIGHT_CLASS + " is " + odd.design.weight() + " and that of " + other.label()
                                    + " is " + other.design.weight()
                                    + "; asking for the italic may bring another weight",
                            odd.setting("usWeightClass=" + other.design.weight())));
                }
            }
        }
    },
    FAMILY_EM("The faces of a family have different units per em") {
        @Override
        void inspect(List<FamilyMember> family, List<Finding> findings) {
            compare(
                    family,
                    modelOf(family),
                    HeadFields.UNITS_PER_EM,
                    member -> member.unitsPerEm,
                    "their lines and hints round differently",
                    member -> "export it again at the same em, since the outlines must be scaled too",
                    findings);
        }
    },
    FAMILY_VERSION("The faces of a family have different versions") {
        @Override
        void inspect(List<FamilyMember> family, List<Finding> findings) {
            Map<BigDecimal, Integer> counts = new HashMap<>();
            family.forEach(member -> counts.merge(member.revision, 1, Integer::sum));
            FamilyMember commonest = Collections.max(
                    family,
                    Comparator.comparing((FamilyMember member) -> counts.getOrDefault(member.revision, 0))
                            .thenComparing(member -> member.revision));
            // Installers pass over a lower version, so the advice is never to go back.
            BigDecimal newest = Collections.max(counts.keySet());
            String assignment = "fontVersion=" + newest.toPlainString();
            compare(
                    family,
                    commonest,
                    HeadFields.FONT_REVISION,
                    member -> member.revision,
                    "one of them may be left from another release",
                    member -> member.revision.compareTo(newest) == 0
                            ? "fontmend set FAMILY_FONTS " + assignment + " -i"
                            : member.setting(assignment),
                    findings);
        }
    },
    FAMILY_EMBEDDING("The faces of a family have different embedding permissions") {
        @Override
        void inspect(List<FamilyMember> family, List<Finding> findings) {
            List<FamilyMember> known = family.stream()
                    .filter(member -> !member.embedding.isEmpty())
                    .toList();
            if (!known.isEmpty()) {
                FamilyMember model = modelOf(known);
                compare(
                        known,
                        model,
                        Os2Fields.FS_TYPE,
                        member -> member.embedding,
                        "a document may keep one style and lose another",
                        member -> member.setting("embedding=" + model.embedding) + ", if the licence allows it",
                        findings);
            }
        }
    },
    FAMILY_OPTICAL_SIZES(
            "The optical size ranges of one design leave a gap, overlap, or do not reach from 0 to 0xFFFF") {
        @Override
        void inspect(List<FamilyMember> family, List<Finding> findings) {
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
                            member.setting(lower.name() + "=" + smaller.upperSize)));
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
                        member.setting(field.name() + "=" + open)));
            }
        }
    },
    STAT_ITALIC("Of an upright and an italic variable font, one has no value on the ital axis of STAT") {
        @Override
        void inspect(List<FamilyMember> family, List<Finding> findings) {
            if (ItalicAxis.isPair(family.stream().flatMap(member -> member.italicAxis.stream()))) {
                family.forEach(member -> member.italicAxis
                        .flatMap(axis -> axis.finding(member.place, rule))
                        .ifPresent(findings::add));
            }
        }
    };

    final Rule rule;

    FamilyRules(String description) {
        this.rule = new Rule(this, Severity.WARNING, Rule.Mending.BY_HAND, description, Subjects.NONE);
    }

    abstract void inspect(List<FamilyMember> family, List<Finding> findings);

    /** The face that the others are compared with: the nearest to a regular. */
    private static FamilyMember modelOf(List<FamilyMember> family) {
        return family.stream()
                .min(Comparator.comparing((FamilyMember member) -> member.style)
                        .thenComparing(member -> Math.abs(member.design.weight() - Classes.WEIGHT.normal))
                        .thenComparing(member -> Math.abs(member.design.width() - Classes.WIDTH.normal)))
                .orElseThrow();
    }

    /** A name or a place in a link belongs to the face whose style it suits. */
    private static List<FamilyMember> wellNamedFirst(List<FamilyMember> family) {
        return family.stream()
                .sorted(Comparator.comparing(member -> member.misnamed))
                .toList();
    }

    /** The command that sets a face apart from another, by the style that its names state if the rest does not. */
    private static String ownStyle(FamilyMember member) {
        return member.setting(member.misnamed ? "styleName=auto" : "styleName=ITS_OWN_STYLE");
    }

    void compare(
            List<FamilyMember> family,
            FamilyMember model,
            Field field,
            Function<FamilyMember, Object> value,
            String effect,
            Function<FamilyMember, String> remedy,
            List<Finding> findings) {
        for (FamilyMember member : family) {
            if (!value.apply(member).equals(value.apply(model))) {
                findings.add(finding(
                        member,
                        field,
                        field + " is " + value.apply(member) + " and that of " + model.label() + " is "
                                + value.apply(model) + "; " + effect,
                        remedy.apply(member)));
            }
        }
    }

    Finding finding(FamilyMember member, Object field, String problem, String remedy) {
        return new Finding(member.place, rule, field.toString(), problem, Remedy.inWords(remedy));
    }
}
