package dev.fontmend.patch.internal.sheet;

import java.util.regex.Pattern;

/** The texts that a spreadsheet, in some language or other, does not keep as they are. */
final class Conversions {
    private static final String FORMULA = "[-=+@'\"#\\uFF1D\\uFF0B\\uFF0D\\uFF20\\u2212].*";
    private static final String SIGNS = "\\d\\s.,:/%$()e+-";
    private static final String TRUTH = "true|false|wahr|falsch|vrai|faux|verdadero|verdadeiro|vero|falso|waar|onwaar"
            + "|sant|sann|sand|usann|falskt?|tosi|ep\u00E4tosi|prawda|fa\u0142sz|(ne)?pravda|igaz|hamis"
            + "|do\u011Fru|yanl\u0131\u015F|\u0438\u0441\u0442\u0438\u043D\u0430|\u043B\u043E\u0436\u044C";

    /** How the names of months begin in English. */
    private static final String MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*";

    private static final String OTHER_MONTH =
            "(j\u00E4n|ene|gen|f[e\u00E9]v|m\u00E4r|mrz|mrt|maa|a[bv]r|ma[gij]|mei|jui"
                    + "|giu|lug|ago|ao\u00FB|set|okt|ott|out|de[sz]|d\u00E9c|dic|\u044F\u043D\u0432|\u0444\u0435\u0432"
                    + "|\u043C\u0430[\u0440\u0439\u044F]|\u0430\u043F\u0440|\u0438\u044E[\u043D\u043B]|\u0430\u0432\u0433"
                    + "|\u0441\u0435\u043D|\u043E\u043A\u0442|\u043D\u043E\u044F|\u0434\u0435\u043A)\\p{L}{0,6}";

    /** What may stand beside digits in a sum of money, a time or an East Asian date. */
    private static final String UNIT =
            "[ap]m|t|z|kr|fr|chf|eur|usd|r|z\u0142|k\u010D|ft|[\u5E74\u6708\u65E5\uB144\uC6D4\uC77C]";

    private static final String DIGITS_AND_SIGNS = "[\\p{Nd}\\p{Zs}\\p{Sc}'\u2019" + SIGNS + "]";

    private static final Pattern CONVERTED = Pattern.compile(
            "(?isu)" + FORMULA + "|[" + SIGNS + "]+|" + TRUTH + "|(\\d+[ -])?" + MONTH + "[\\d ,.-]+|err:\\d{3}");

    private static final Pattern NUMBER_OR_DATE = Pattern.compile("(?iu)(?=.*\\p{Nd})(" + "(" + MONTH + "|"
            + OTHER_MONTH
            + ")" + DIGITS_AND_SIGNS + "+|" + DIGITS_AND_SIGNS + "+((" + MONTH + "|" + OTHER_MONTH + "|" + UNIT + ")"
            + DIGITS_AND_SIGNS + "*+){0,3}|(" + UNIT + ")" + DIGITS_AND_SIGNS + "+)");

    /**
     * What becomes of 1.5 where that is the first of May. Each would pass for a version with a third part or a suffix.
     */
    private static final Pattern SHORT_DATE = Pattern.compile("(?iu)\\d\\d?-(" + MONTH + "|" + OTHER_MONTH
            + ")\\.?(-\\d+)?|\\d\\d\\.\\d\\d\\.\\d\\d|\\d{1,4}-\\d\\d?-\\d{1,4}");

    private static final int LONGEST_DATE = 40;

    private static final Pattern FORMULA_ERROR =
            Pattern.compile("#[\\p{Lu}\u00BF\u00A1][\\p{Lu}/.]+0?[!?]|#N/?[ADV]|#{3,}|(Err|Fehler):\\d{3}");

    private Conversions() {}

    /** Whether it would be run as a formula, or turned into a number, a date or a truth value. */
    static boolean wouldAlter(String text) {
        return CONVERTED.matcher(text).matches()
                || (text.length() <= LONGEST_DATE
                        && NUMBER_OR_DATE.matcher(text).matches());
    }

    static boolean isShortDate(String cell) {
        return SHORT_DATE.matcher(cell).matches();
    }

    static boolean isFormulaError(String cell) {
        return FORMULA_ERROR.matcher(cell).matches();
    }
}
