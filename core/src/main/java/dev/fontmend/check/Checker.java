package dev.fontmend.check;

import dev.fontmend.Edit;
import dev.fontmend.Edited;
import dev.fontmend.Face;
import dev.fontmend.FontFile;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.cache.RecentResults;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A set of rules, to check faces with or to mend them by. Later releases may add rules. */
public final class Checker {

    private static final Checker ALL = new Checker(builtInRules());

    static final Checker NONE = new Checker(Set.of());
    /** Far more than any font needs. It stops two rules whose fixes undo each other. */
    private static final int MAX_MENDS = 256;

    private static final String ALL_ADVICE = "all";

    private final Set<Rule> rules;

    /** Which findings' advice a fix takes; null if none. */
    private final @Nullable Predicate<Finding> advice;

    /** A run mostly makes the same change in every font. */
    private final RecentResults<Subjects, Set<Rule>> concerned = new RecentResults<>(this::findConcerned);

    private Checker(Set<Rule> rules) {
        this(rules, null);
    }

    private Checker(Set<Rule> rules, @Nullable Predicate<Finding> advice) {
        this.rules = rules;
        this.advice = advice;
    }

    /** In the order of mending: a table must be whole before its fields are judged. */
    private static Set<Rule> builtInRules() {
        Set<Rule> all = new LinkedHashSet<>(Set.of(Rule.UNREADABLE));
        for (FaceRule[] topic : new FaceRule[][] {
            ContainerRules.values(),
            StructureRules.values(),
            GlyphRules.values(),
            FlagRules.values(),
            StyleRules.values(),
            CoverageRules.values(),
            MetricRules.values(),
            DecorationRules.values(),
            LineRules.values(),
            NameRules.values(),
            IdentityRules.values(),
            AxisRules.values(),
            DefaultRules.values(),
            StatRules.values(),
            SmallTableRules.values(),
            CffRules.values()
        }) {
            for (FaceRule rule : topic) {
                all.add(rule.rule());
            }
        }
        for (FamilyRule rule : FamilyRule.all()) {
            all.add(rule.rule());
        }
        return all;
    }

    /** Every rule. */
    public static Checker all() {
        return ALL;
    }

    /** The built-in rules that all of the checkers have, and the other rules of any. */
    static Checker joint(Set<Checker> checkers) {
        if (checkers.size() == 1) {
            return checkers.iterator().next();
        }
        Set<Rule> rules = new LinkedHashSet<>();
        checkers.forEach(checker -> rules.addAll(checker.rules));
        checkers.forEach(checker -> rules.removeIf(rule -> ALL.rules.contains(rule) && !checker.rules.contains(rule)));
        return new Checker(rules);
    }

    /** A copy with more rules, which run after the others. One that has the name of a rule here takes its place. */
    public Checker with(Rule... more) {
        Map<String, Rule> byName = new LinkedHashMap<>();
        Stream.concat(rules.stream(), Stream.of(more)).forEach(rule -> byName.put(rule.name(), rule));
        return new Checker(new LinkedHashSet<>(byName.values()), advice);
    }

    /**
     * A copy with only the named rules.
     *
     * @throws InvalidValueException if a name is no rule's
     */
    public Checker only(Collection<String> names) {
        Set<Rule> chosen = new LinkedHashSet<>(rules);
        chosen.retainAll(named(names));
        return new Checker(chosen, advice);
    }

    /**
     * A copy without the named rules.
     *
     * @throws InvalidValueException if a name is no rule's
     */
    public Checker skipping(Collection<String> names) {
        Set<Rule> chosen = new LinkedHashSet<>(rules);
        chosen.removeAll(named(names));
        return new Checker(chosen, advice);
    }

    /**
     * A copy whose {@linkplain #fix fix} also takes the {@linkplain Finding#advice advice} of its findings, round after
     * round, until none is left. It leaves advice that
     * {@linkplain Finding#adviceWidensEmbedding widens embedding rights}.
     */
    public Checker takingAdvice() {
        return takingAdvice(List.of(ALL_ADVICE));
    }

    /**
     * As {@link #takingAdvice()}, for the advice of the named rules only. A named rule's advice is taken even if it
     * widens embedding rights. The name {@code all} adds what {@link #takingAdvice()} takes.
     *
     * @throws InvalidValueException if a name is no rule's
     */
    public Checker takingAdvice(Collection<String> names) {
        List<String> ofRules = names.stream()
                .filter(name -> !name.strip().equalsIgnoreCase(ALL_ADVICE))
                .toList();
        boolean all = ofRules.size() < names.size();
        Set<Rule> chosen = named(ofRules);
        return new Checker(
                rules, finding -> chosen.contains(finding.rule()) || (all && !finding.adviceWidensEmbedding()));
    }

    boolean takesAnyAdvice() {
        return advice != null;
    }

    boolean takesAdviceOf(Finding finding) {
        return advice != null && advice.test(finding);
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

    Set<Rule> ruleSet() {
        return rules;
    }

    /**
     * What is wrong with a face, by the rules that look at one face. A table too damaged to read is a finding, not an
     * exception.
     */
    public List<Finding> check(Face face) {
        return new Checker(new LinkedHashSet<>(
                        rules.stream().filter(rule -> !rule.isAboutFamily()).toList()))
                .check(List.of(face));
    }

    /**
     * What is wrong with these faces and with the families that they form, face by face. Advice is chosen for the whole
     * family, and has been tried: it mends its finding and causes no other.
     *
     * @param faces may be iterated more than once
     */
    public List<Finding> check(Iterable<Face> faces) {
        return new Advisor(this)
                .check(PlainFaces.of(faces)).stream()
                        .flatMap(result -> result.findings.stream())
                        .toList();
    }

    /**
     * What is wrong with an edited face and was not before the edit. A rule that
     * {@linkplain Rule#reading declares what it reads}, as the built-in ones do, runs only if some of that differs
     * between the two faces.
     */
    public List<Finding> checkEdit(Face before, Edited edited) {
        List<Finding> fresh = newFindings(before, edited.face(), Subjects.thatDiffer(before, edited.face()));
        Checker tripped = new Checker(
                new LinkedHashSet<>(fresh.stream().map(Finding::rule).toList()));
        return fresh.isEmpty()
                ? List.of()
                : tripped.check(edited.face()).stream()
                        .filter(finding -> finding.isAmong(fresh))
                        .toList();
    }

    List<Finding> newFindings(Face before, Face after, Subjects changed) {
        Examination earlier = new Examination(before);
        Examination later = new Examination(after);
        List<Finding> findings = new ArrayList<>();
        for (Rule rule : concernedBy(changed)) {
            List<Finding> found = later.findingsOf(rule);
            List<Finding> old = found.isEmpty() ? found : earlier.findingsOf(rule);
            for (Finding finding : found) {
                if (!finding.isAmong(old)) {
                    findings.add(finding);
                }
            }
        }
        return findings;
    }

    /** The rules, in order, that may find something else once these parts of a face have changed. */
    Set<Rule> concernedBy(Subjects changed) {
        return concerned.of(changed);
    }

    private Set<Rule> findConcerned(Subjects changed) {
        Set<Rule> found = new LinkedHashSet<>();
        for (Rule rule : changed.tables().isEmpty() ? Set.<Rule>of() : rules) {
            if (rule.subjects == null || rule.subjects.overlaps(changed)) {
                found.add(rule);
            }
        }
        return Collections.unmodifiableSet(found);
    }

    /**
     * The same edit, whose result warns of what {@link #checkEdit} finds with these rules. Every edit of fontmend's own
     * does that with all built-in rules, so use this to add rules of your own, to leave some out, or for your own edit.
     * However many edits are chained, the rules run once, on the final face.
     */
    public Edit reviewing(Edit edit) {
        return new Reviewed(this, edit);
    }

    private record Reviewed(Checker checker, Edit edit) implements Edit {
        @Override
        public Edited apply(Face face) {
            return edit.apply(face).then(new EditReview(face, Set.of(checker), List.of()));
        }

        @Override
        public Edit acrossFamilies(Iterable<Face> faces) {
            return new Reviewed(checker, edit.acrossFamilies(faces));
        }

        @Override
        public boolean hasDoubtfulValue() {
            return edit.hasDoubtfulValue();
        }

        @Override
        public Edit preparedFor(Iterable<Face> faces) {
            return new Reviewed(checker, edit.preparedFor(faces));
        }

        @Override
        public List<Path> sources(Collection<Path> fonts) {
            return edit.sources(fonts);
        }
    }

    /**
     * What is wrong between faces that share a family name. Without the faces no advice can be tried, so prefer
     * {@link #check(Iterable)}.
     */
    public List<Finding> checkFamilies(Collection<FamilyMember> members) {
        Map<String, List<FamilyMember>> families = new LinkedHashMap<>();
        members.forEach(member -> families.computeIfAbsent(member.family, name -> new ArrayList<>())
                .add(member));
        List<Finding> findings = new ArrayList<>();
        for (List<FamilyMember> family : families.values()) {
            findings.addAll(FamilyRule.findingsIn(family));
        }
        findings.removeIf(finding -> !rules.contains(finding.rule()));
        return List.copyOf(findings);
    }

    /**
     * The edit that mends every {@linkplain Finding#isFixable fixable} finding, and warns of each finding that it
     * leaves. Unless it {@linkplain #takingAdvice() takes advice}, it never changes line spacing, weight or embedding
     * rights. Mended checksums and directories are reported by {@link FontFile#encode}.
     *
     * <p>The edit treats each face as the only one of its family until it has
     * {@linkplain Edit#acrossFamilies seen them all}. If it takes advice, a batch shows it all faces without being
     * asked.
     */
    public Edit fix() {
        return new FixPlan(this);
    }

    /**
     * Works out the {@linkplain #fix fix} for these faces and the families that they form. The plan is an edit to apply
     * to each of the faces, and it also tells which findings will remain.
     *
     * @param faces may be iterated more than once
     */
    public FixPlan planFix(Iterable<Face> faces) {
        return new FixPlan(this, faces);
    }

    /**
     * What a fix did with a face.
     *
     * @param left the findings that it could not mend
     * @param fixers the rules whose fixes it applied, in order. These alone make the same fix again
     */
    record Mended(List<Finding> left, List<Rule> fixers) {}

    /** Goes through these of its rules in order, mending as it goes, until a whole pass finds nothing more to mend. */
    Mended mend(Draft draft, Collection<Rule> chosen) {
        Set<List<String>> tried = new HashSet<>();
        Set<Rule> fixers = new HashSet<>();
        List<Finding> left = new ArrayList<>();
        Examination examination = new Examination(draft.face());
        for (int triedBefore = -1; triedBefore < tried.size(); ) {
            triedBefore = tried.size();
            left.clear();
            for (Rule rule : chosen) {
                List<Finding> found = examination.findingsOf(rule);
                while (tried.size() < MAX_MENDS && mendOne(found, tried, draft)) {
                    fixers.add(rule);
                    examination = examination.after(draft.face(), this);
                    found = examination.findingsOf(rule);
                }
                left.addAll(found);
            }
        }
        examination.addDamage(chosen, left);
        List<Rule> inOrder = new ArrayList<>(chosen);
        inOrder.retainAll(fixers);
        return new Mended(left, List.copyOf(inOrder));
    }

    /** A fix may cause a finding of a built-in rule that it was not asked to mend. */
    Checker withBuiltIns() {
        return ALL.rules.containsAll(rules) ? ALL : ALL.with(rules.toArray(new Rule[0]));
    }

    /** A fix that did not help is not tried again. */
    private static boolean mendOne(List<Finding> findings, Set<List<String>> tried, Draft draft) {
        for (Finding finding : findings) {
            Consumer<Draft> fix = finding.remedy.fix();
            if (fix != null && tried.add(List.of(finding.rule().name(), finding.field(), finding.problem()))) {
                fix.accept(draft);
                return true;
            }
        }
        return false;
    }
}
