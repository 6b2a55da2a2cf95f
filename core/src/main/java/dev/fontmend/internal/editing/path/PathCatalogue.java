package dev.fontmend.internal.editing.path;

import dev.fontmend.internal.format.records.Member;
import dev.fontmend.internal.format.records.Run;
import dev.fontmend.internal.format.records.Scalar;
import dev.fontmend.internal.format.records.Slot;
import dev.fontmend.internal.text.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a table's declaration says about its paths, whatever the font. */
final class PathCatalogue {
    private PathCatalogue() {}

    /** The paths that are one name longer: the shown fields of a record, or the bits of a number. */
    static List<ValuePath> parts(ValuePath path) {
        List<ValuePath> parts = new ArrayList<>();
        path.records()
                .ifPresent(shape -> PathField.ofAnyFormat(shape).stream()
                        .filter(PathField::isShown)
                        .forEach(field -> parts.add(path.then(field))));
        if (path.records().isEmpty()
                && path.bit() == null
                && !path.last().field().isNameText()) {
            ValuePath each = path.isArray() ? path.selecting(Selector.EVERY) : path;
            each.number().ifPresent(slot -> slot.bits().forEach(bit -> parts.add(each.withBit(bit))));
        }
        return parts;
    }

    /** All longer paths, the shortest first. */
    static List<ValuePath> below(ValuePath path) {
        List<ValuePath> all = parts(path);
        for (int i = 0; i < all.size(); i++) {
            all.addAll(parts(all.get(i)));
        }
        return all;
    }

    static String description(ValuePath path) {
        Slot.Bit bit = path.bit();
        if (bit != null || path.steps().isEmpty()) {
            return bit != null ? bit.description() : path.table().description();
        }
        PathField field = path.last().field();
        return field.isNameText()
                ? "The English text of " + field.member().name() + "."
                : field.member().description();
    }

    /** Each fact under its label, less those that do not apply. */
    static Map<String, String> facts(ValuePath path) {
        Map<String, String> facts = new LinkedHashMap<>();
        Slot.Bit bit = path.bit();
        facts.put("type", bit != null ? "bit " + bit.number() : type(path));
        if (path.steps().isEmpty()) {
            return facts;
        }
        Member member = path.last().field().member();
        int since = bit != null ? bit.since() : member.firstVersion();
        facts.put("versions", since > 0 ? "v" + since + "+" : "");
        path.number()
                .filter(slot -> slot.bits().isEmpty() && NumberText.isNumber(slot))
                .ifPresent(slot -> facts.put(
                        "range",
                        NumberText.text(slot, slot.least()) + " to " + NumberText.text(slot, slot.greatest())));
        facts.put("unit", path.number().filter(Slot::isInFontUnits).isPresent() ? "font-units" : "");
        if (path.isArray()) {
            facts.put("key", Keys.describe((Run) member).orElse(""));
            facts.put("order", ((Run) member).isSorted() ? "by key" : "");
        }
        if (path.last().selector() == null) {
            String label = !path.isArray() ? "locked" : ((Run) member).isAppendOnly() ? "append only" : "fixed length";
            facts.put(label, member.lockReason().orElse(""));
        }
        facts.values().removeIf(String::isEmpty);
        return facts;
    }

    private static String type(ValuePath path) {
        if (path.records().isPresent()) {
            return path.isArray() ? "records" : "record";
        }
        PathField field = path.last().field();
        String one = field.isNameText()
                ? "text"
                : field.numbers()
                        .map(slot -> slot.type() == Scalar.NAME ? "name ID" : Spelling.ofConstant(slot.type()))
                        .orElse(field.is(Run.Kind.TEXT) ? "text" : "bytes");
        if (field.numbers().isEmpty() && field.run().fixedCount().isPresent()) {
            return one + "[" + field.run().fixedCount().getAsInt() + "]";
        }
        return path.isArray() ? one + "[]" : one;
    }
}
