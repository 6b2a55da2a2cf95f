package dev.fontmend.edit;

import dev.fontmend.edit.Assignments.Operator;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.tablecopy.TableTarget;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Scalars;

/** An assignment taken apart at its first equals sign. */
final class WrittenAssignment {
    /** What other languages put before an equals sign, and the dashes that look like a minus. */
    private static final String SIGNS = "+-:*/%|&^~!?<>.\u2013\u2014\u2212";

    final Property property;
    final Operator operator;
    final String value;

    WrittenAssignment(String text) {
        int equals = text.indexOf('=');
        if (equals < 0) {
            throw new InvalidValueException(Escapes.quoted(text) + " is not of the form FIELD=VALUE");
        }
        operator = operatorEndingAt(text, equals);
        String left = text.substring(0, equals + 1 - operator.toString().length());
        String name = Scalars.trim(left);
        if (name.isEmpty()) {
            throw new InvalidValueException(Escapes.quoted(text) + " names no field before " + operator);
        }
        if (SIGNS.indexOf(name.charAt(name.length() - 1)) >= 0 && !endsInWildcard(name)) {
            throw unknownOperator(text, text.substring(left.lastIndexOf(name.charAt(name.length() - 1)), equals + 1));
        }
        property = Property.named(name);
        String right = text.substring(equals + 1);
        boolean isSetOff = Scalars.isSpace(left.charAt(left.length() - 1));
        if (isSetOff && right.startsWith("=")) {
            throw unknownOperator(text, operator + "=");
        }
        // Spaces on both sides set the operator off. One that only follows it is part of the text.
        int start = 0;
        while (isSetOff && start < right.length() && Scalars.isSpace(right.charAt(start))) {
            start++;
        }
        if (start > 0 && operator == Operator.ADD && property.isText()) {
            throw new InvalidValueException(
                    Escapes.quoted(text)
                            + " may or may not append the space after +=; leave out the one before it, and what follows counts");
        }
        value = right.substring(start);
    }

    /** The star of {@code name.*=} or {@code table.TSI*=} belongs to the name, and is no operator. */
    private static boolean endsInWildcard(String name) {
        String table = TableTarget.PREFIX + ".";
        return name.endsWith(".*") || (name.endsWith("*") && name.regionMatches(true, 0, table, 0, table.length()));
    }

    private static InvalidValueException unknownOperator(String text, String signs) {
        return new InvalidValueException(Escapes.quoted(text) + ": there is no operator " + Escapes.quoted(signs)
                + "; there are =, :=, += and -=");
    }

    private static Operator operatorEndingAt(String text, int equals) {
        for (Operator operator : Operator.values()) {
            if (operator != Operator.SET && text.startsWith(operator.toString(), equals - 1)) {
                return operator;
            }
        }
        return Operator.SET;
    }
}
