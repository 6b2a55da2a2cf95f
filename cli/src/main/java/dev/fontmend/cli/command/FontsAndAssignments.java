package dev.fontmend.cli.command;

import dev.fontmend.batch.FontInput;
import dev.fontmend.cli.args.Flag;
import dev.fontmend.cli.args.Invocation;
import dev.fontmend.cli.args.UsageException;
import dev.fontmend.edit.Assignments;
import dev.fontmend.edit.Property;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.text.Escapes;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The operands of {@code set}, or those after the patch of {@code apply}, sorted into their two kinds. */
record FontsAndAssignments(List<String> fonts, List<String> words) {
    static FontsAndAssignments of(List<String> operands) {
        List<String> fonts = new ArrayList<>();
        List<String> words = new ArrayList<>();
        for (String operand : operands) {
            // An existing path is taken literally, even with an equals sign in it.
            boolean exists = operand.equals("-") || new File(operand).exists();
            if (!exists && !operand.contains("=") && !FontInput.hasFontExtension(operand)) {
                refuseHalfAssignment(operand);
                if (!words.isEmpty()) {
                    throw new UsageException(Escapes.quoted(operand)
                            + " is neither a file nor FIELD=VALUE; put a value with spaces in quotes");
                }
            }
            (operand.contains("=") && !exists ? words : fonts).add(operand);
        }
        return new FontsAndAssignments(fonts, words);
    }

    /** The assignments, with the options that bear on them. */
    Assignments assignments(Invocation call) {
        Assignments assignments = Assignments.of(words.toArray(new String[0]));
        assignments = call.has(Flag.FORCE) ? assignments.forcing() : assignments;
        return call.has(Flag.UPGRADE) ? assignments.upgrading() : assignments;
    }

    /**
     * A field with another sign after it, as in {@code ascender+50}, is no missing folder that the run may pass over.
     */
    private static void refuseHalfAssignment(String operand) {
        Matcher half = Pattern.compile("(?s)([\\w./@]+?)(?:[+:*~^|<>]|-\\d).*").matcher(operand);
        try {
            if (half.matches()) {
                throw new UsageException(Escapes.quoted(operand) + " lacks an equals sign; the operators after "
                        + Property.named(half.group(1)) + " are =, :=, += and -=");
            }
        } catch (InvalidValueException noField) {
            // Then it is a path after all.
        }
    }
}
