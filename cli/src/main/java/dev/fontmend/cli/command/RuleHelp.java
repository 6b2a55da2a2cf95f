package dev.fontmend.cli.command;

import dev.fontmend.check.Checker;
import dev.fontmend.check.Rule;
import dev.fontmend.cli.output.Channel;
import dev.fontmend.cli.output.Columns;
import dev.fontmend.internal.text.Colour;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.internal.text.Wrapping;
import java.io.File;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** {@code check --rules [RULE...]} */
final class RuleHelp {
    private static final int WIDTH = 80;

    private RuleHelp() {}

    /** Explains the rules that the operands name. With none, it lists the checker's rules. */
    static String of(Checker checker, List<String> operands, Channel out) {
        List<String> known = Checker.all().rules().stream().map(Rule::name).toList();
        // Fonts may be named beside --rules, and are not read.
        List<String> names = operands.stream()
                .filter(operand -> known.contains(operand) || !new File(operand).exists())
                .flatMap(operand -> Stream.of(operand.split(",")))
                .toList();
        return names.isEmpty()
                ? list(checker)
                : Checker.all().only(names).rules().stream()
                        .map(rule -> explain(rule, out))
                        .collect(Collectors.joining("\n"));
    }

    private static String list(Checker checker) {
        Columns rows = new Columns();
        for (Rule rule : checker.rules()) {
            rows.row(rule.name(), Spelling.ofConstant(rule.severity()), rule.hasFix() ? "fix" : "", rule.title());
        }
        return rows.toString();
    }

    private static String explain(Rule rule, Channel out) {
        String mending = rule.hasFix()
                ? "'fontmend fix' mends it where there is one right answer"
                : "each finding says what to do; 'fontmend fix --advice " + rule + "' takes any advice";
        Columns facts = new Columns()
                .row("Severity", Spelling.ofConstant(rule.severity()))
                .row(
                        "Affects",
                        rule.affects().stream().map(Spelling::ofConstant).collect(Collectors.joining(", ")))
                .row("Finds", rule.description())
                .row("Mend", mending);
        return out.paint(Colour.BOLD, rule + ": " + rule.title()) + "\n\n" + Wrapping.of(rule.explanation(), 0, WIDTH)
                + "\n\n" + facts;
    }
}
