package dev.fontmend.check;

import static java.util.Objects.requireNonNull;

import dev.fontmend.internal.face.LinkedStyle;
import dev.fontmend.internal.identity.Classes;
import dev.fontmend.internal.spec.StyleWord;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.table.NameId;
import dev.fontmend.table.Os2Fields;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What must set the faces of one family apart, and link them. */
enum FamilyStyleRules implements FamilyRule {
    FAMILY_STYLE_LINK("Two faces have the same name ID 1 and the same bold and italic bits") {
        @Override
        public void inspect(List<FamilyMember> family, List<Finding> findings) {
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
        public void inspect(List<FamilyMember> family, List<Finding> findings) {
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
                            onlyId ? Remedy.assigning("name.3:={name.3};{name.6}") : ownStyle(member)));
                }
            }
        }
    },
    FAMILY_SAME_STYLE("Two faces have the same weight, width and slope, and no other word to tell them apart") {
        @Override
        public void inspect(List<FamilyMember> family, List<Finding> findings) {
            Map<List<Object>, FamilyMember> owners = new HashMap<>();
            // A class belongs to the face whose name it suits best.
            for (FamilyMember member : wellNamedFirst(family).stream()
                    .sorted(Comparator.comparing(face -> face.usual.equals(face.design) ? 0 : 1))
                    .toList()) {
                FamilyMember first = owners.putIfAbsent(List.of(member.design, member.otherWords), member);
                if (first != null
                        && !member.isCopyOf(first)
                        && !member.slot().equals(first.slot())
                        && !member.hasSizeRange()) {
                    // Of two weights that usually share a class, such as Heavy and Black, only one may be able to move.
                    boolean firstMoves = member.usual.equals(member.design)
                            && first.weightWord
                                    .filter(apart(member, first)::containsKey)
                                    .isPresent();
                    FamilyMember odd = firstMoves ? first : member;
                    FamilyMember other = firstMoves ? member : first;
                    findings.add(finding(
                            odd,
                            Os2Fields.US_WEIGHT_CLASS,
                            "this face and " + other.label() + " both have the weight " + member.design.weight()
                                    + ", the width " + member.design.width()
                                    + " and the same slope; CSS, fontconfig and DirectWrite can pick only one of them",
                            remedy(odd, other)));
                }
            }
        }

        private Remedy remedy(FamilyMember member, FamilyMember first) {
            if (member.usual.weight() != member.design.weight()) {
                return Remedy.assigning("usWeightClass=" + member.usual.weight());
            } else if (member.usual.width() != member.design.width()) {
                return Remedy.assigning("usWidthClass=" + member.usual.width());
            } else if (member.misnamed) {
                return ownStyle(member);
            }
            return member.weightWord
                    .map(apart(member, first)::get)
                    .map(weight -> Remedy.assigning("usWeightClass=" + weight))
                    .orElse(Remedy.inWords(OWN_STYLE));
        }

        private Map<StyleWord, Integer> apart(FamilyMember first, FamilyMember second) {
            return Classes.apart(Stream.of(first, second)
                    .flatMap(face -> face.weightWord.stream())
                    .distinct()
                    .toList());
        }
    },
    FAMILY_NO_REGULAR("No face is the regular of those that share a name ID 1") {
        @Override
        public void inspect(List<FamilyMember> family, List<Finding> findings) {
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
                                    ? Remedy.assigning(AUTO)
                                    : Remedy.firstOf(
                                            "add the regular face, or check it together with this one",
                                            family.stream()
                                                    .filter(member::isItalicOf)
                                                    .limit(1)
                                                    .map(upright -> linking(member, upright))
                                                    .toList())));
                }
            }
        }
    },
    FAMILY_ITALIC_WEIGHT("An italic has another weight class than the upright that it is linked to") {
        @Override
        public void inspect(List<FamilyMember> family, List<Finding> findings) {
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
                            Remedy.assigning("usWeightClass=" + other.design.weight())));
                }
            }
        }
    },
    FAMILY_PANOSE("The PANOSE weight of a bold is no heavier than that of its regular") {
        private static final int BOOK = 5;
        private static final int DEMI = 7;
        private static final int BOLD = 8;

        @Override
        public void inspect(List<FamilyMember> family, List<Finding> findings) {
            Map<List<Object>, FamilyMember> slots = new HashMap<>();
            List<FamilyMember> linked = family.stream()
                    .filter(member -> !member.misnamed && member.panoseWeight > 0)
                    .toList();
            linked.forEach(member -> slots.putIfAbsent(member.slot(), member));
            for (FamilyMember member : linked) {
                FamilyMember other = slots.get(
                        List.of(member.linkedFamily, LinkedStyle.of(!member.style.isBold(), member.style.isItalic())));
                FamilyMember bold = member.style.isBold() ? member : other;
                FamilyMember regular = member.style.isBold() ? other : member;
                // The odd one is the bold if its digit is too light for a bold, and the regular otherwise.
                if (other != null
                        && bold != null
                        && regular != null
                        && bold.panoseWeight <= regular.panoseWeight
                        && member.style.isBold() == bold.panoseWeight < DEMI) {
                    findings.add(finding(
                            member,
                            Os2Fields.B_WEIGHT,
                            Os2Fields.B_WEIGHT + " is " + member.panoseWeight + " in this " + member.style + " and "
                                    + other.panoseWeight + " in " + other.label()
                                    + "; software that picks faces by PANOSE, as Kobo's e-readers do, mixes the two up",
                            Remedy.assigning("panose.bWeight=" + (member.style.isBold() ? BOLD : BOOK))));
                }
            }
        }
    },
    FAMILY_VARIATIONS_PREFIX("An upright and an italic variable font give their instances the same PostScript prefix") {
        @Override
        public void inspect(List<FamilyMember> family, List<Finding> findings) {
            Map<String, FamilyMember> uprights = new HashMap<>();
            family.stream()
                    .filter(member -> member.isVariable(false))
                    .forEach(member -> uprights.putIfAbsent(member.variationsPrefix, member));
            for (FamilyMember member : family) {
                FamilyMember upright = member.isVariable(true) ? uprights.get(member.variationsPrefix) : null;
                if (upright != null && !member.variationsPrefix.isEmpty()) {
                    findings.add(finding(
                            member,
                            "name." + NameId.VARIATIONS_PREFIX,
                            "this face and " + upright.label()
                                    + " both begin the PostScript names of their instances with "
                                    + Escapes.quoted(member.variationsPrefix)
                                    + "; one position gets the same name in both, so PDFs and font caches take one for the other",
                            Remedy.assigning("name.25=" + member.variationsPrefix + "Italic")));
                }
            }
        }
    },
    STAT_ITALIC("Of an upright and an italic variable font, one has no value on the ital axis of STAT") {
        @Override
        public void inspect(List<FamilyMember> family, List<Finding> findings) {
            if (ItalicAxis.isPair(family.stream().flatMap(member -> member.italicAxis.stream()))) {
                family.forEach(member -> member.italicAxis
                        .flatMap(axis -> axis.finding(member.place, rule()))
                        .ifPresent(findings::add));
            }
        }
    };

    /**
     * The rules whose advice merely follows from the style of a face, and may be added to advice that changes the
     * style.
     */
    static final Set<Rule> FOLLOW_UPS = Set.of(FAMILY_PANOSE.rule, FAMILY_VARIATIONS_PREFIX.rule);

    private static final String AUTO = "styleName=auto";
    private static final String OWN_STYLE = "give the face a style of its own, with styleName";

    private final Rule rule;

    FamilyStyleRules(String description) {
        this.rule = new Rule(this, Severity.WARNING, Rule.Mending.BY_HAND, description, Subjects.NONE);
    }

    @Override
    public Rule rule() {
        return rule;
    }

    /** Puts an italic into the link of its upright, which a slip in name ID 1 has kept it out of. */
    private static List<String> linking(FamilyMember italic, FamilyMember upright) {
        boolean bold = upright.style.isBold();
        List<String> assignments = new ArrayList<>(List.of("name.1=" + upright.linkedFamily));
        if (italic.style.isBold() != bold) {
            assignments.addAll(List.of(
                    "name.2=" + (bold ? "Bold Italic" : "Italic"),
                    "fsSelection.BOLD=" + bold,
                    "macStyle.BOLD=" + bold));
        }
        return assignments;
    }

    /** A name or a place in a link belongs to the face whose style it suits. */
    private static List<FamilyMember> wellNamedFirst(List<FamilyMember> family) {
        return family.stream()
                .sorted(Comparator.comparing(member -> member.misnamed))
                .toList();
    }

    /** Sets a face apart by the style that its names state or, failing that, by the one that its other fields do. */
    private static Remedy ownStyle(FamilyMember member) {
        boolean misnamed = member.misnamed;
        Remedy remedy = Remedy.workedOut(
                OWN_STYLE, face -> List.of(misnamed ? List.of(AUTO) : List.of(), StyleVotes.renaming(face)));
        return misnamed ? remedy.advising(List.of(AUTO), false) : remedy;
    }
}
