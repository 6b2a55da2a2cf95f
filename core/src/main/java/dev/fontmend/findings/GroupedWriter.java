package dev.fontmend.findings;

import dev.fontmend.check.Finding;
import dev.fontmend.check.Rule;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.internal.text.Wrapping;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Findings by rule, for someone at a terminal: errors first, and each rule explained once. A few findings are all
 * listed, with their commands. Of many, each rule shows examples and says what mends the rest.
 */
final class GroupedWriter implements FormatWriter {
    /** Up to this many findings in all are listed in full. */
    private static final int FEW = 12;

    /** A run with only one rule lists up to this many, since that is how a user asks to see more of a rule. */
    private static final int MOST_OF_ONE_RULE = 500;

    private static final int MOST_EXAMPLES = 3;

    /**
     * Each example that a rule shows stands for at least this many findings, on average, so that the output stays
     * short.
     */
    private static final int FINDINGS_FOR_AN_EXAMPLE = 10;

    private static final int WIDTH = 100;

    private record Example(String label, String problem, String remedy) {}

    private static final class Group {
        final Rule rule;
        final List<Example> examples = new ArrayList<>();
        int findings;
        int fixable;
        int advised;
        String firstAdvice = "";
        String firstRemedyByHand = "";

        Group(Rule rule) {
            this.rule = rule;
        }

        void add(Location location, Finding finding) {
            findings++;
            boolean needsPerson = !finding.isFixable() && finding.advice().isEmpty();
            fixable += finding.isFixable() ? 1 : 0;
            if (!finding.isFixable() && !needsPerson) {
                firstAdvice = advised == 0 ? String.join(" ", finding.advice()) : firstAdvice;
                advised++;
            }
            if (needsPerson && firstRemedyByHand.isEmpty()) {
                firstRemedyByHand = finding.remedy();
            }
            if (examples.size() < MOST_OF_ONE_RULE) {
                examples.add(new Example(location.label(), finding.problem(), finding.remedy()));
            }
        }
    }

    private final Appendable out;
    private final Styling styling;
    private final Map<String, Group> groups = new LinkedHashMap<>();
    private int total;

    GroupedWriter(Appendable out, Styling styling) {
        this.out = out;
        this.styling = styling;
    }

    @Override
    public void add(Location location, List<Finding> findings) {
        for (Finding finding : findings) {
            groups.computeIfAbsent(finding.rule().name(), name -> new Group(finding.rule()))
                    .add(location, finding);
            total++;
        }
    }

    @Override
    public void finish() throws IOException {
        List<Group> sorted = new ArrayList<>(groups.values());
        sorted.sort(
                Comparator.comparing((Group group) -> group.rule.severity()).thenComparing(group -> -group.findings));
        for (Group group : sorted) {
            write(group, group.examples.subList(0, Math.min(group.examples.size(), examplesOfEachRule())));
        }
    }

    private int examplesOfEachRule() {
        if (total <= FEW || groups.size() == 1) {
            return MOST_OF_ONE_RULE;
        }
        return Math.max(1, Math.min(MOST_EXAMPLES, total / groups.size() / FINDINGS_FOR_AN_EXAMPLE));
    }

    private void write(Group group, List<Example> examples) throws IOException {
        Rule rule = group.rule;
        out.append(styling.of(rule.severity()) + " " + styling.bold(rule.name() + ": " + rule.title())
                + " (" + Spelling.count(group.findings, "finding") + ")\n  "
                + styling.dim(Wrapping.of(rule.explanation(), 2, WIDTH)) + "\n");
        boolean eachHasRemedy = total <= FEW || group.findings == 1;
        String bullet = examples.size() == group.findings ? "  - " : "  e.g. ";
        for (Example example : examples) {
            out.append(bullet + example.label() + ": " + Escapes.controls(example.problem()) + "\n");
            if (eachHasRemedy) {
                out.append("    " + mend(example.remedy()));
            }
        }
        if (!eachHasRemedy) {
            out.append("  " + mend(remedyForAll(group)));
        }
        out.append('\n');
    }

    private String mend(String remedy) {
        return styling.bold("mend: ") + Escapes.controls(remedy) + "\n";
    }

    private static String remedyForAll(Group group) {
        int byHand = group.findings - group.fixable - group.advised;
        if (byHand == group.findings) {
            return group.firstRemedyByHand;
        }
        List<String> ways = new ArrayList<>();
        if (group.fixable > 0) {
            ways.add(share(group.fixable, group) + " by 'fontmend fix'");
        }
        if (group.advised > 0) {
            ways.add(share(group.advised, group) + " by advice, such as " + Escapes.shortened(group.firstAdvice));
        }
        if (byHand > 0) {
            ways.add(byHand + " by hand: " + group.firstRemedyByHand);
        }
        return String.join("; ", ways);
    }

    private static String share(int count, Group group) {
        return count == group.findings ? "all" : Integer.toString(count);
    }
}
