package dev.fontmend.internal.editing.assign;

import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.error.EditException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.editing.field.FieldTarget;
import dev.fontmend.internal.editing.names.NameTarget;
import dev.fontmend.internal.editing.setting.SettingTarget;
import dev.fontmend.internal.editing.tablecopy.TableTarget;
import dev.fontmend.internal.face.Ems;
import dev.fontmend.internal.identity.StyleName;
import dev.fontmend.internal.identity.Word;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Phrases;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.internal.value.FieldParser;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Makes the action of each operator out of a target's plain reading and assigning. */
public final class Operators {
    private static final String EM = "em";

    private Operators() {}

    /** {@code =} */
    public static Target.Action set(Target target, String text) {
        Optional<BigDecimal> ems = ems(target, text);
        if (ems.isEmpty()) {
            return target.parse(text);
        }
        return new ComputedAssignment(
                target,
                written(target, "=", text),
                face -> Optional.of(Ems.units(ems.get(), face).toPlainString()));
    }

    /** {@code :=} */
    public static Target.Action fill(Target target, TemplateText template) {
        if (template.isLiteral()) {
            return set(target, literally(target, template.literal()));
        }
        if (target instanceof TableTarget) {
            throw new InvalidValueException("a whole table cannot be filled in; copy takes one from another font");
        }
        String reason = written(target, ":=", template.toString());
        if (target instanceof NameTarget names && names.isEveryId()) {
            return explained(fillEach(names, template, reason), reason);
        }
        return new ComputedAssignment(
                target, reason, face -> Optional.of(literally(target, filled(template, face, ""))));
    }

    private static Target.Action fillEach(NameTarget names, TemplateText template, String reason) {
        if (!template.citesEachName()) {
            throw new InvalidValueException("all names would get the same text; {name.*} stands for that of each");
        }
        return (draft, options) -> {
            Face face = draft.face();
            try {
                names.rewriteEach(draft, text -> filled(template, face, text));
            } catch (EditException refusal) {
                throw new EditException(reason + ": " + refusal.problem());
            }
        };
    }

    private static String filled(TemplateText template, Face face, String ownText) {
        String text = template.fill(face, ownText, UnaryOperator.identity());
        if (text.isEmpty() && !template.mayBeEmpty()) {
            throw new EditException("it leaves no text; end it with |or: to delete the value then");
        }
        return text;
    }

    /** The value that another face has, scaled to each em if it is in font units. */
    public static Target.Action copy(Target target, Value value, Face source, String reason) {
        if (target.sort() != Target.Sort.FONT_UNITS) {
            return explained(target.parse(literally(target, value.text())), reason);
        }
        BigDecimal units = FieldParser.decimal(value.text());
        return new ComputedAssignment(
                target,
                reason,
                face -> Optional.of(Ems.scaled(units, source, face).toPlainString()));
    }

    /** {@code +=} or {@code -=} */
    public static Target.Action adjust(Target target, String text, boolean adding) {
        String operator = adding ? "+=" : "-=";
        String reason = written(target, operator, text);
        if (text.isBlank() && (adding || text.isEmpty())) {
            throw new InvalidValueException(operator + " needs something to " + (adding ? "add" : "take away"));
        }
        Optional<Target.Action> own = target.parseAdjustment(text, adding);
        if (own.isPresent()) {
            return explained(own.get(), reason);
        }
        return switch (target.sort()) {
            case NUMBER, FONT_UNITS -> new ComputedAssignment(target, reason, sum(target, text, adding));
            case TEXT ->
                adding
                        ? new ComputedAssignment(target, reason, appended(target, literally(target, text)))
                        : removing(target, text, reason);
            default ->
                throw new InvalidValueException(
                        operator + " is for numbers, bits and text; give the whole value with =");
        };
    }

    private static boolean isFamily(Target target) {
        return target == SettingTarget.FAMILY || target.label().startsWith(SettingTarget.FAMILY.label() + "@");
    }

    /** The family setting would fill in braces a second time. */
    private static String literally(Target target, String text) {
        if (isFamily(target) && (text.contains("{") || text.contains("}"))) {
            throw new InvalidValueException(Escapes.quoted(text) + " has braces, which no family name may hold");
        }
        return text;
    }

    private static Function<Face, Optional<String>> sum(Target target, String text, boolean adding) {
        Optional<BigDecimal> ems = ems(target, text);
        BigDecimal amount = ems.orElseGet(() -> target instanceof FieldTarget field
                ? FieldParser.amount(field.field(), text)
                : FieldParser.decimal(text));
        return face -> {
            String old = target.text(face).orElseThrow(() -> TemplateText.lacks(target));
            BigDecimal step = ems.isPresent() ? Ems.units(amount, face) : amount;
            return Optional.of(
                    FieldParser.decimal(old).add(adding ? step : step.negate()).toPlainString());
        };
    }

    private static Function<Face, Optional<String>> appended(Target target, String phrase) {
        return face -> {
            if (target.text(face).isEmpty() && target.label().indexOf('.') < 0) {
                throw TemplateText.lacks(target);
            }
            return edited(target, face, old -> Phrases.appended(old, phrase));
        };
    }

    private static Target.Action removing(Target target, String phrase, String reason) {
        if (target == SettingTarget.STYLE_NAME) {
            return new ComputedAssignment(
                    target, reason, face -> edited(target, face, old -> withoutWords(old, phrase)));
        }
        Target.Action removal = new ComputedAssignment(
                target, reason, face -> edited(target, face, old -> Phrases.removed(old, phrase)));
        return (draft, options) -> {
            if (Phrases.isInsideWord(target.text(draft.face()).orElse(""), phrase)) {
                draft.warn(Phrases.cutWarning(phrase, target.label()));
            }
            removal.apply(draft, options);
        };
    }

    /** Words of a style match whole, so Bold is no part of SemiBold. With none left, it is Regular. */
    private static String withoutWords(String style, String phrase) {
        List<Word> words = new ArrayList<>(StyleName.of(style).words());
        List<String> unwanted = spellings(StyleName.of(phrase).words());
        int at = Collections.indexOfSubList(spellings(words), unwanted);
        if (at < 0 || unwanted.isEmpty()) {
            return style;
        }
        words.subList(at, at + unwanted.size()).clear();
        return new StyleName(words).toString();
    }

    private static List<String> spellings(List<Word> words) {
        return words.stream()
                .map(word -> Spelling.fold(word.spelledOut().text()))
                .toList();
    }

    /** Empty if the text stays as it is. */
    private static Optional<String> edited(Target target, Face face, UnaryOperator<String> edit) {
        String before = target.text(face).orElse("");
        String after = edit.apply(before);
        return after.equals(before) ? Optional.empty() : Optional.of(literally(target, after));
    }

    private static Optional<BigDecimal> ems(Target target, String text) {
        String typed = Scalars.trim(text);
        int end = typed.length() - EM.length();
        if (!typed.regionMatches(true, end, EM, 0, EM.length())) {
            return Optional.empty();
        }
        Optional<BigDecimal> share = Scalars.decimal(typed.substring(0, end));
        Target.Sort sort = target.sort();
        if (share.isPresent() && sort == Target.Sort.NUMBER) {
            throw new InvalidValueException("it is not in font units, so it takes no share of the em");
        }
        return sort == Target.Sort.FONT_UNITS ? share : Optional.empty();
    }

    private static String written(Target target, String operator, String text) {
        return target.label() + operator + Escapes.shortened(text);
    }

    /** The same action, whose changes have this reason unless they have their own. */
    static Target.Action explained(Target.Action action, String reason) {
        return new Target.Action() {
            @Override
            public void apply(Draft draft, Target.Options options) {
                action.warnings().forEach(draft::warn);
                draft.take(Draft.edit(draft.face(), inner -> action.apply(inner, options)), reason);
            }

            @Override
            public boolean isDoubtful() {
                return action.isDoubtful();
            }
        };
    }
}
