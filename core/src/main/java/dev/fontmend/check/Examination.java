package dev.fontmend.check;

import dev.fontmend.Face;
import dev.fontmend.error.FontException;
import dev.fontmend.error.FontFormatException;
import dev.fontmend.error.LimitExceededException;
import dev.fontmend.internal.text.Tags;
import dev.fontmend.io.Fault;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs rules over one state of a face, and holds what they share. */
final class Examination {
    final Face face;

    /** What kept rules from running, by its problem, since many rules meet the same damage. */
    private final Map<String, FontException> damage = new LinkedHashMap<>();

    /**
     * The rules that found nothing here, or in an earlier state that does not differ in what they read. A rule that does
     * not declare what it reads is never among them.
     */
    private final Set<Rule> passed = new HashSet<>();

    private @Nullable List<Fault> faults;

    Examination(Face face) {
        this.face = face;
    }

    /** Goes on with the face after an edit. A rule that has passed runs again only if it reads what changed. */
    Examination after(Face edited, Checker checker) {
        Examination next = new Examination(edited);
        next.passed.addAll(passed);
        next.passed.removeAll(checker.concernedBy(Subjects.thatDiffer(face, edited)));
        return next;
    }

    List<Fault> faults() {
        if (faults == null) {
            faults = face.faults();
        }
        return faults;
    }

    List<Finding> findingsOf(Rule rule) {
        List<Finding> findings = new ArrayList<>();
        try {
            if (rule.test != null && !passed.contains(rule)) {
                rule.test.accept(new Inspection(this, rule, findings));
                if (findings.isEmpty() && rule.subjects != null) {
                    passed.add(rule);
                }
            }
        } catch (FontFormatException | LimitExceededException e) {
            damage.putIfAbsent(e.problem(), e);
        }
        return findings;
    }

    List<Finding> findingsOf(Collection<Rule> rules) {
        List<Finding> findings = new ArrayList<>();
        for (Rule rule : rules) {
            findings.addAll(findingsOf(rule));
        }
        addDamage(rules, findings);
        return findings;
    }

    /** Adds a finding for each table that kept a rule from running, unless it is already reported as missing. */
    void addDamage(Collection<Rule> rules, List<Finding> findings) {
        Rule damaged = StructureRules.DAMAGED_TABLE.rule();
        for (FontException e : rules.contains(damaged) ? damage.values() : List.<FontException>of()) {
            String table = e.table().map(Tags::display).orElse("tables");
            boolean isMissing =
                    e.table().filter(tag -> !face.tags().contains(tag)).isPresent();
            if (!isMissing
                    || findings.stream().noneMatch(finding -> finding.field().equals(table))) {
                new Inspection(this, damaged, findings)
                        .advise(table, e.problem() + "; the rules that need it could not run", Inspection.REBUILD);
            }
        }
    }
}
