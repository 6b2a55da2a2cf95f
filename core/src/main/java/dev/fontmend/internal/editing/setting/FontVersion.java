package dev.fontmend.internal.editing.setting;

import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.error.EditException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.engine.Action;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.names.NameDraft;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.face.VersionText;
import dev.fontmend.internal.text.Decimals;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Fixed;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.NameId;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes one version number everywhere that a font states it. */
final class FontVersion implements Action {
    private static final Pattern TYPED = Pattern.compile(
            "(?i:version ?|v ?)?(\\d{1,5}(?:,\\d{1,5}|(?:\\.\\d{1,5})*+))(" + VersionText.SUFFIX + ")?");
    private static final Pattern IN_UNIQUE_ID =
            Pattern.compile("(?<![\\d.])\\d{1,9}(?:(?:\\.\\d{1,9}){1,4}|,\\d{1,3})(?!\\d)");
    private static final Pattern LIKE_A_STEP = Pattern.compile("[-+]0\\.\\d+");
    private static final int USUAL_DECIMALS = 3;

    private final String number;
    private final String suffix;
    private final BigInteger revision;
    private final String reason;

    /** The names get the number as it is spelt, such as 1.10, and head.fontRevision gets the decimal. */
    private FontVersion(String number, String suffix, BigDecimal decimal, String reason) {
        this.number = number;
        this.suffix = suffix;
        this.revision = Fixed.toBits(decimal);
        this.reason = reason;
    }

    static Action parse(String text) {
        String typed = Scalars.trim(text);
        if (typed.equalsIgnoreCase("auto")) {
            return draft -> stated(draft.face()).apply(draft);
        }
        Matcher match = TYPED.matcher(typed);
        if (!match.matches()) {
            throw notAVersion(text);
        }
        String parts = match.group(1).replace(',', '.');
        String decimal = VersionText.asDecimal(parts.contains(".") ? parts : parts + ".000")
                .orElseThrow(() -> new InvalidValueException(Escapes.quoted(text)
                        + " does not fit a font's version, which is one decimal: x.y.z becomes x.yzz, so y may be up to 9"
                        + " and z up to 99. Give a number such as 1.002"));
        if (!fits(new BigDecimal(decimal))) {
            throw notAVersion(text);
        }
        String suffix = Objects.toString(match.group(2), "");
        String named = decimal.equals(parts) ? decimal : parts;
        FontVersion version =
                new FontVersion(decimal, suffix, new BigDecimal(decimal), "fontVersion=" + named + suffix);
        return draft -> {
            if (LIKE_A_STEP.matcher(suffix).matches()) {
                draft.warn("the version is " + decimal + " with the suffix " + Escapes.quoted(suffix)
                        + "; to calculate it, use += or -=, or put spaces around the sign after :=");
            }
            version.apply(draft);
        };
    }

    /**
     * The version after 1.099 is 1.100. A program that compares the digits after the point would take 1.1 for older.
     */
    static String withUsualDecimals(String calculated) {
        return Decimals.parse(calculated)
                .map(number -> number.setScale(Math.max(USUAL_DECIMALS, number.scale()))
                        .toPlainString())
                .orElse(calculated);
    }

    private static InvalidValueException notAVersion(String text) {
        return new InvalidValueException(
                Escapes.quoted(text) + " is not auto, or a version below 32768 such as 1.002 or 1.2.3-SNAPSHOT");
    }

    private static boolean fits(BigDecimal decimal) {
        return decimal.signum() >= 0 && HeadFields.FONT_REVISION.fits(Fixed.toBits(decimal));
    }

    private static FontVersion stated(Face face) {
        VersionText stated = VersionText.of(face)
                .orElseThrow(() -> new EditException("fontVersion=auto needs the font's own number in name ID 5, "
                        + Tables.english(face, NameId.VERSION)
                                .map(text -> "and " + Escapes.quoted(text) + " does not plainly give it")
                                .orElse("and there is no such name")));
        BigDecimal decimal = VersionText.asDecimal(stated.number())
                .or(() -> VersionText.asRevisionOf(face, stated.number()))
                .map(BigDecimal::new)
                .filter(FontVersion::fits)
                .orElseThrow(() -> new EditException("name ID 5 gives the version " + stated.number()
                        + ", which head.fontRevision cannot hold; give a number such as fontVersion=1.002"));
        return new FontVersion(stated.number(), stated.suffix(), decimal, "the number in name ID 5");
    }

    /** Raises the version or, by a negative step, lowers it. */
    record Step(BigDecimal step) implements Action {
        @Override
        public void apply(Draft draft) {
            Face face = draft.face();
            Optional<VersionText> stated = VersionText.of(face);
            BigDecimal revision = Fixed.toIntendedDecimal(Tables.require(face, HeadFields.FONT_REVISION));
            BigDecimal old = stated.isEmpty()
                    ? revision.setScale(Math.max(USUAL_DECIMALS, revision.scale()))
                    : new BigDecimal(
                            VersionText.asRevisionOf(face, stated.get().number())
                                    .orElseThrow(
                                            () -> new EditException(
                                                    "head.fontRevision is " + revision
                                                            + " and name ID 5 says "
                                                            + stated.get().number()
                                                            + ", so there is no one version to count from; put fontVersion=auto first to take the name's")));
            BigDecimal sum = old.add(step);
            String reason =
                    old + (step.signum() < 0 ? " - " : " + ") + step.abs().toPlainString();
            if (!fits(sum)) {
                throw new EditException("the version " + reason + " would lie outside 0 to 32767");
            }
            String number =
                    sum.setScale(sum.scale() > 0 ? sum.scale() : USUAL_DECIMALS).toPlainString();
            new FontVersion(number, stated.map(VersionText::suffix).orElse(""), sum, reason).apply(draft);
        }
    }

    /**
     * The version as name ID 5 spells it, so that 1.10 stays 1.10. If the name disagrees with head.fontRevision, that
     * is used.
     */
    static Optional<Value> of(Face face) {
        return Tables.value(face, HeadFields.FONT_REVISION)
                .map(revision -> Value.of(asNamed(face).orElse(revision.text())));
    }

    /** The version in name ID 5, if head agrees with it. */
    static Optional<String> asNamed(Face face) {
        return VersionText.of(face)
                .flatMap(stated ->
                        VersionText.asRevisionOf(face, stated.number()).map(decimal -> decimal + stated.suffix()));
    }

    @Override
    public void apply(Draft draft) {
        Face before = draft.face();
        String old = VersionText.number(before).orElse("");
        draft.set(HeadFields.FONT_REVISION, revision, reason);
        NameDraft names = new NameDraft(draft, reason);
        names.rewrite(record -> switch (record.key().nameId()) {
            case NameId.VERSION ->
                record.text().map(text -> inVersion(text, before, record.key().isEnglish() ? "" : old));
            case NameId.UNIQUE_ID -> record.text().map(text -> inUniqueId(text, before, old));
            default -> Optional.empty();
        });
        names.ensureWindowsRecord(
                NameId.VERSION, inVersion(Tables.english(before, NameId.VERSION).orElse(""), before, ""));
        names.commit();
    }

    private String inVersion(String text, Face before, String known) {
        return VersionText.in(text, before, known)
                .map(old -> old.before() + number + suffix + old.after())
                .orElse("Version " + number + suffix + (text.isBlank() ? "" : "; " + text));
    }

    /** A unique ID may hold other numbers, such as dates, so only one that is plainly the version changes. */
    private String inUniqueId(String text, Face before, String old) {
        Matcher match = IN_UNIQUE_ID.matcher(text);
        while (match.find()) {
            String found = match.group().replace(',', '.');
            boolean labelled =
                    text.regionMatches(true, match.start() - "version ".length(), "version ", 0, "version ".length());
            boolean alone = (match.start() == 0 || ";:-".indexOf(text.charAt(match.start() - 1)) >= 0);
            if (labelled
                    || (match.start() == 0 && text.startsWith(";", match.end()))
                    || old.equals(found)
                    || ((alone || !old.isEmpty()) && VersionText.isRevisionOf(before, found))) {
                return text.substring(0, match.start()) + number + text.substring(match.end());
            }
        }
        return text;
    }
}
