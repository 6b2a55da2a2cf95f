package dev.fontmend.check;

import dev.fontmend.Edit;
import dev.fontmend.Edited;
import dev.fontmend.Face;
import dev.fontmend.FontFile;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A set of rules, to check faces with or to mend them by. Later releases may add rules. */
public final class Checker {
    private static final List<FaceRule> FACE_RULES = faceRules();
    /** Far more than any font needs. It ends the quarrel of two rules whose fixes undo each other. */
    private static final int MAX_MENDS = 256;

    private final Set<Rule> rules;

    private Checker(Set<Rule> rules) {
        this.rules = rules;
    }

    /** In the order of mending: a table must be whole before its fields are judged. */
    private static List<FaceRule> faceRules() {
        List<FaceRule> all = new ArrayList<>();
        for (FaceRule[] topic : new FaceRule[][] {
            ContainerRules.values(),
            StructureRules.values(),
            GlyphRules.values(),
            FlagRules.values(),
            StyleRules.values(),
            CoverageRules.values(),
            MetricRules.values(),
            LineRules.values(),
            NameRules.values(),
            IdentityRules.values(),
            AxisRules.values(),
            DefaultRules.values(),
            StatRules.values(),
            SmallTableRules.values(),
            CffRules.values()
        }) {
            all.addAll(Arrays.asList(topic));
        }
        return List.copyOf(all);
    }

    /** Every rule. */
    public static Checker all() {
        Set<Rule> rules = new LinkedHashSet<>();
        for (FaceRule rule : FACE_RULES) {
            rules.add(rule.rule());
        }
        for (FamilyRules rule : FamilyRules.values()) {
            rules.add(rule.rule);
        }
        return new Checker(rules);
    }

    /** A copy with more rules, which run after the others. One that has the name of a rule here takes its place. */
    public Checker with(Rule... more) {
        Map<String, Rule> byName = new LinkedHashMap<>();
        Stream.concat(rules.stream(), Stream.of(more)).forEach(rule -> byName.put(rule.name(), rule));
        return new Checker(new LinkedHashSet<>(byName.values()));
    }

    /**
     * A copy with only the named rules.
     *
     * @throws InvalidValueException if a name is no rule's
     */
    public Checker only(Collection<String> names) {
        Set<Rule> chosen = new LinkedHashSet<>(rules);
        chosen.retainAll(named(names));
        return new Checker(chosen);
    }

    /**
     * A copy without the named rules.
     *
     * @throws InvalidValueException if a name is no rule's
     */
    public Checker skipping(Collection<String> names) {
        Set<Rule> chosen = new LinkedHashSet<>(rules);
        chosen.removeAll(named(names));
        return new Checker(chosen);
    }

    private Set<Rule> named(Collection<String> names) {
        Map<String, Rule> known = new LinkedHashMap<>();
        for (Set<Rule> source : List.of(all().rules, rules)) {
            for (Rule rule : source) {
                known.put(rule.name(), rule);
            }
        }
        Set<Rule> found = new HashSet<>();
        for (String name : names) {
            Rule rule = known.get(name.strip().toLowerCase(Locale.ROOT));
            if (rule == null) {
                throw new InvalidValueException(
                        "there is no rule " + Escapes.quoted(name) + Spelling.suggestion(name, known.keySet()));
            }
            found.add(rule);
        }
        return found;
    }

    /** The rules, in the order in which they run. */
    public List<Rule> rules() {
        return List.copyOf(rules);
    }

    /** What is wrong with a face. A table too damaged to read is a finding, not an exception. */
    public List<Finding> check(Face face) {
        return List.copyOf(new Examination(face).findingsOf(rules));
    }

    /**
     * What is wrong with an edited face and was not before the edit. A built-in rule measures the glyphs only if one of
     * the edit's {@linkplain Edited#changes changes} concerns it.
     */
    public List<Finding> checkEdit(Face before, Edited edited) {
        if (edited.changes().isEmpty()) {
            return List.of();
        }
        Examination earlier = new Examination(before);
        Examination later = new Examination(edited.face(), edited.changes());
        List<Finding> findings = new ArrayList<>();
        for (Rule rule : rules) {
            List<Finding> found = later.findingsOf(rule);
            for (Finding old : found.isEmpty() ? found : earlier.findingsOf(rule)) {
                found.removeIf(old::isSameFault);
            }
            findings.addAll(found);
        }
        return List.copyOf(findings);
    }

    /** What is wrong between faces that share a family name. */
    public List<Finding> checkFamilies(Collection<FamilyMember> members) {
        Map<String, List<FamilyMember>> families = new LinkedHashMap<>();
        members.forEach(member -> families.computeIfAbsent(member.family, name -> new ArrayList<>())
                .add(member));
        List<Finding> findings = new ArrayList<>();
        for (List<FamilyMember> family : families.values()) {
            Stream.of(FamilyRules.values())
                    .filter(rule -> rules.contains(rule.rule))
                    .forEach(rule -> rule.inspect(family, findings));
        }
        return List.copyOf(findings);
    }

    /**
     * The edit that mends every {@linkplain Finding#isFixable fixable} finding and warns of each that it leaves. It never
     * changes line spacing, weight or embedding rights. Mended checksums and directories are reported by
     * {@link FontFile#encode}.
     */
    public Edit fix() {
        return face -> Draft.edit(face, this::mend);
    }

    /** Goes through the rules in order, mending as it goes, until a whole pass finds nothing more to mend. */
    private void mend(Draft draft) {
        Face before = draft.face();
        Set<String> tried = new HashSet<>();
        List<Finding> left = new ArrayList<>();
        Examination examination = new Examination(before);
        for (int triedBefore = -1; triedBefore < tried.size(); ) {
            triedBefore = tried.size();
            left.clear();
            for (Rule rule : rules) {
                List<Finding> found = examination.findingsOf(rule);
                while (tried.size() < MAX_MENDS && mendOne(found, tried, draft)) {
                    examination = new Examination(draft.face());
                    found = examination.findingsOf(rule);
                }
                left.addAll(found);
            }
        }
        examination.addDamage(rules, left);
        left.forEach(finding -> draft.warn("left to you, " + finding.forAnyCopy()));
        if (!draft.changes().isEmpty()) {
            leftOut()
                    .checkEdit(before, draft.outcome())
                    .forEach(finding -> draft.warnOfNew(finding.rule().name(), finding.problem()));
        }
    }

    /** The built-in rules that this checker neither has nor replaces. */
    private Checker leftOut() {
        Set<String> names = rules.stream().map(Rule::name).collect(Collectors.toSet());
        Set<Rule> others = all().rules;
        others.removeIf(rule -> names.contains(rule.name()));
        return new Checker(others);
    }

    /** A fix that did not help is not tried again. */
    private static boolean mendOne(List<Finding> findings, Set<String> tried, Draft draft) {
        for (Finding finding : findings) {
            if (finding.mend != null && tried.add(finding.field() + finding)) {
                finding.mend.accept(draft);
                return true;
            }
        }
        return false;
    }
}
