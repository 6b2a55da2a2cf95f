package dev.fontmend.internal.face;

import dev.fontmend.Face;
import dev.fontmend.internal.text.Fixed;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.NameId;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The font's own version inside the text of name ID 5, which often gives the versions of tools and dates as well.
 *
 * @param before the text up to the number
 * @param number such as 1.002 or 2.1.5
 * @param suffix such as -SNAPSHOT, or nothing
 * @param after the rest of the text
 */
public record VersionText(String before, String number, String suffix, String after) {
    /** What Maven and semantic versions put after the number. */
    public static final String SUFFIX = "(?:[-+][0-9A-Za-z]|\\.[A-Za-z]{2}|\\.M\\d)(?:[-+._]?[0-9A-Za-z]){0,80}";

    /** Tools write three decimals, so a revision and its text may differ by this much and still mean the same. */
    private static final BigDecimal TOLERANCE = new BigDecimal("0.0005");

    /**
     * Much of Europe writes 1,00 for 1.00. A year after the comma, as in "Version 1,2003", is no part of the number.
     */
    private static final String AFTER_COMMAS = "(?:,(?!(?:19|20)\\d\\d)\\d{1,9}){1,4}";

    private static final Pattern NUMBER = Pattern.compile(
            "(?<!\\d|\\d\\.)(\\d{1,9}(?:" + AFTER_COMMAS + "|(?:\\.\\d{1,9}){0,4}))(?!\\d)(" + SUFFIX + ")?");
    /** Makers misspell and translate the word, and Adobe's older tools wrote the format in its place. */
    private static final Pattern OPENING = Pattern.compile(
            "(?iu)\\s*(?:v|vers?|ver\\p{L}{0,2}[sz]i\\p{L}{1,3}|release|rev|revision|otf|ttf)[ :.]{0,3}");

    private static final Pattern CLAUSE = Pattern.compile("(?is).*[;,.:\\n-] *(?:version|release)[ :.]{0,3}");
    private static final Pattern DATE =
            Pattern.compile("(?:19|20)\\d\\d\\.\\d\\d?\\.\\d\\d?|\\d+\\.\\d+\\.(?:19|20)\\d\\d");
    /** A version stands near the start, and this bounds the work on a text that is all numbers. */
    private static final int REACH = 400;

    /** That of the face's English name. */
    public static Optional<VersionText> of(Face face) {
        return Tables.english(face, NameId.VERSION).flatMap(text -> in(text, face, ""));
    }

    /**
     * The first number that is plainly the font's: one that opens the text, or that a word for a version introduces at
     * the start of a clause or after the family's name.
     *
     * @param known a number that counts wherever it stands, for a text in another language
     */
    public static Optional<VersionText> in(String text, Face face, String known) {
        for (Matcher match = NUMBER.matcher(text); match.find() && match.start() < REACH; ) {
            String before = text.substring(0, match.start());
            String number = match.group(1).replace(',', '.');
            if (number.equals(known)
                    || opens(before, number, text)
                    || CLAUSE.matcher(before).matches()
                    || Tables.family(face)
                            .filter(family ->
                                    before.startsWith(family) && opens(before.substring(family.length()), number, text))
                            .isPresent()) {
                return Optional.of(new VersionText(
                        before, number, text.substring(match.end(1), match.end()), text.substring(match.end())));
            }
        }
        return Optional.empty();
    }

    private static boolean opens(String label, String number, String text) {
        if (!label.isBlank()) {
            return OPENING.matcher(label).matches();
        }
        return number.contains(".") ? !DATE.matcher(number).matches() : number.equals(text.strip());
    }

    public static Optional<String> number(Face face) {
        return of(face).map(VersionText::number);
    }

    public static String majorAndMinor(String number) {
        String[] parts = number.split("\\.", -1);
        return parts.length > 1 ? parts[0] + "." + parts[1] : number;
    }

    /** A number of up to two parts as it is, and x.y.z as x.yzz; empty where that would not keep versions in order. */
    public static Optional<String> asDecimal(String number) {
        String[] parts = number.split("\\.", -1);
        if (parts.length <= 2) {
            return Optional.of(number);
        }
        int minor = Integer.parseInt(parts[1]);
        int patch = Integer.parseInt(parts[2]);
        return parts.length == 3 && minor <= 9 && patch <= 99
                ? Optional.of(parts[0] + "." + minor + patch / 10 + patch % 10)
                : Optional.empty();
    }

    /**
     * The number as the decimal that fontRevision holds, by either way of reading three parts; empty if it is neither.
     */
    public static Optional<String> asRevisionOf(Face face, String number) {
        BigDecimal revision = Fixed.toDecimal(Tables.require(face, HeadFields.FONT_REVISION));
        return Optional.of(majorAndMinor(number))
                .filter(decimal -> isNear(decimal, revision))
                .or(() -> asDecimal(number).filter(decimal -> isNear(decimal, revision)));
    }

    public static boolean isRevisionOf(Face face, String number) {
        return asRevisionOf(face, number).isPresent();
    }

    private static boolean isNear(String decimal, BigDecimal revision) {
        return new BigDecimal(decimal).subtract(revision).abs().compareTo(TOLERANCE) <= 0;
    }
}
