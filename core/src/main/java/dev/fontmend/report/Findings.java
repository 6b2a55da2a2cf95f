package dev.fontmend.report;

import dev.fontmend.check.Finding;
import dev.fontmend.check.Rule;
import dev.fontmend.check.Severity;
import dev.fontmend.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Findings as the page keeps them: all are counted, and the first few of each rule are spelt out.
 *
 * @param items the list items of those that are spelt out
 */
record Findings(Map<Rule, Integer> counts, List<String> items) {
    private static final int MOST_OF_A_RULE = 10;
    private static final int MOST_IN_BRIEF = 3;

    static Findings of(List<Finding> findings, boolean withFile) {
        return of(findings, withFile, MOST_OF_A_RULE);
    }

    /** Every one is spelt out, with its file. */
    static Findings inFull(List<Finding> findings) {
        return of(findings, true, Integer.MAX_VALUE);
    }

    private static Findings of(List<Finding> findings, boolean withFile, int mostOfARule) {
        Map<Rule, Integer> counts = new LinkedHashMap<>();
        List<String> items = new ArrayList<>();
        for (Finding finding : findings.stream()
                .sorted(Comparator.comparing(Finding::severity))
                .toList()) {
            if (counts.merge(finding.rule(), 1, Integer::sum) <= mostOfARule) {
                items.add(Html.fill(
                        "<li>{} <b>{}</b> <code>{}</code><div>{}{}</div><div class=\"mend\">{}</div></li>\n",
                        tag(finding.severity(), Spelling.ofConstant(finding.severity())),
                        Html.text(finding.rule().title()),
                        Html.text(finding.rule()),
                        withFile ? Html.text(finding.file().orElse("-")) + ": " : "",
                        Html.text(finding.problem()),
                        Html.text(finding.remedy())));
            }
        }
        return new Findings(Collections.unmodifiableMap(counts), List.copyOf(items));
    }

    /** The counts of several lists together. */
    static Findings sum(List<Findings> lists) {
        Map<Rule, Integer> counts = new LinkedHashMap<>();
        lists.forEach(list -> list.counts.forEach((rule, count) -> counts.merge(rule, count, Integer::sum)));
        return new Findings(counts, List.of());
    }

    /** These findings, followed by the others. */
    Findings and(Findings others) {
        List<String> both = new ArrayList<>(items);
        both.addAll(others.items);
        return new Findings(sum(List.of(this, others)).counts, both);
    }

    Findings brief() {
        return new Findings(counts, List.copyOf(items.subList(0, Math.min(items.size(), MOST_IN_BRIEF))));
    }

    boolean isEmpty() {
        return counts.isEmpty();
    }

    String list() {
        int unlisted = counts.values().stream().mapToInt(Integer::intValue).sum() - items.size();
        return Html.fill(
                "<ul class=\"findings\">{}{}</ul>\n",
                String.join("", items),
                unlisted == 0
                        ? ""
                        : Html.fill("<li class=\"note\">And {} more, which 'fontmend check' lists.</li>", unlisted));
    }

    String tally() {
        Map<Severity, Integer> bySeverity = new EnumMap<>(Severity.class);
        counts.forEach((rule, count) -> bySeverity.merge(rule.severity(), count, Integer::sum));
        StringBuilder tags = new StringBuilder();
        bySeverity.forEach((severity, count) -> tags.append(
                        tag(severity, Spelling.count(count, Spelling.ofConstant(severity))))
                .append(' '));
        return isEmpty() ? "<span class=\"tag fine\">no findings</span>" : tags.toString();
    }

    static String tag(Severity severity, String text) {
        return Html.fill("<span class=\"tag {}\">{}</span>", Spelling.ofConstant(severity), text);
    }
}
