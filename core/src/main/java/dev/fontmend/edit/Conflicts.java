package dev.fontmend.edit;

import dev.fontmend.Change;
import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.check.Checker;
import dev.fontmend.check.Finding;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.face.FontPage;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.HheaFields;
import dev.fontmend.table.MaxpFields;
import dev.fontmend.table.Os2Fields;
import dev.fontmend.table.PostFields;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Warns of fields that an edit left at odds, by the rules that {@code check} would report them under. */
final class Conflicts {
    /** The rules that relate a field to others, by the start of the field's name. */
    private static final Map<String, List<String>> RULES = Map.ofEntries(
            Map.entry(
                    Os2Fields.FS_SELECTION.qualifiedName(),
                    List.of("regular-bit", "style-bits", "style-name", "wws-names")),
            Map.entry(HeadFields.MAC_STYLE.qualifiedName(), List.of("style-bits")),
            Map.entry(Os2Fields.US_WEIGHT_CLASS.qualifiedName(), List.of("variable-weight")),
            Map.entry(Os2Fields.US_WIDTH_CLASS.qualifiedName(), List.of("variable-width")),
            Map.entry(Tag.FVAR, List.of("default-instance", "stat-instances")),
            Map.entry(Tag.STAT, List.of("stat-missing", "stat-axes", "stat-instances", "stat-style")),
            Map.entry(Os2Fields.PANOSE.qualifiedName(), List.of("fixed-pitch")),
            Map.entry(PostFields.IS_FIXED_PITCH.qualifiedName(), List.of("fixed-pitch", "cff-fixed-pitch")),
            Map.entry(PostFields.ITALIC_ANGLE.qualifiedName(), List.of("cff-italic-angle")),
            Map.entry("CFF.", List.of("cff-name", "cff-italic-angle", "cff-fixed-pitch")),
            Map.entry(Os2Fields.US_LOWER_OPTICAL_POINT_SIZE.qualifiedName(), List.of("optical-sizes")),
            Map.entry(Os2Fields.US_UPPER_OPTICAL_POINT_SIZE.qualifiedName(), List.of("optical-sizes")),
            Map.entry(Os2Fields.US_FIRST_CHAR_INDEX.qualifiedName(), List.of("character-index")),
            Map.entry(Os2Fields.US_LAST_CHAR_INDEX.qualifiedName(), List.of("character-index")),
            Map.entry(Os2Fields.UL_CODE_PAGE_RANGE.qualifiedName(), List.of("code-pages")),
            Map.entry(HeadFields.FONT_REVISION.qualifiedName(), List.of("font-version")),
            Map.entry(HheaFields.ADVANCE_WIDTH_MAX.qualifiedName(), List.of("advance-width-max")),
            Map.entry(MaxpFields.MAX_ZONES.qualifiedName(), List.of("max-zones", "maxp-values")),
            Map.entry(HeadFields.X_MIN.qualifiedName(), List.of("box-order", "bounding-box")),
            Map.entry(HeadFields.X_MAX.qualifiedName(), List.of("box-order", "bounding-box")),
            Map.entry(HeadFields.Y_MIN.qualifiedName(), List.of("box-order", "bounding-box")),
            Map.entry(HeadFields.Y_MAX.qualifiedName(), List.of("box-order", "bounding-box")),
            Map.entry(
                    "name.",
                    List.of(
                            "style-name",
                            "wws-names",
                            "font-version",
                            "postscript-name",
                            "cff-name",
                            "name-missing",
                            "fvar-names",
                            "stat-names")));

    private Conflicts() {}

    /** After assignments, some of which may have chosen values of their own. */
    static void warn(Face before, Draft draft) {
        Set<String> rules = new HashSet<>();
        boolean chosen = false;
        for (Change change : draft.changes()) {
            chosen |= change.reason().isPresent();
            for (Map.Entry<String, List<String>> related : RULES.entrySet()) {
                if (change.reason().isEmpty() && change.field().startsWith(related.getKey())) {
                    rules.addAll(related.getValue());
                }
            }
            warnOfEffects(change, before, draft);
        }
        // Loading the rules is a good part of a short run, and the commonest edit needs none in a static font.
        if (!draft.face().tags().contains(Tag.FVAR)) {
            rules.remove("variable-weight");
            rules.remove("variable-width");
        }
        Set<String> told = chosen ? guard(before, draft) : Set.of();
        if (rules.isEmpty()) {
            return;
        }
        Checker checker = Checker.all().only(rules);
        List<Finding> findings = checker.check(draft.face());
        List<Finding> earlier = findings.isEmpty() ? findings : checker.check(before);
        for (Finding finding : findings) {
            if (!told.contains(finding.problem())
                    && earlier.stream().noneMatch(old -> old.problem().equals(finding.problem()))) {
                draft.warn(finding.problem());
            }
        }
    }

    /** After an edit in which fontmend chose values: warns of each finding that is new, and returns their problems. */
    static Set<String> guard(Face before, Draft draft) {
        Set<String> problems = new HashSet<>();
        if (!draft.changes().isEmpty()) {
            for (Finding finding : Checker.all().checkEdit(before, draft.outcome())) {
                draft.warnOfNew(finding.rule().name(), finding.problem());
                problems.add(finding.problem());
            }
        }
        return problems;
    }

    /** What no rule can see in the result alone. */
    private static void warnOfEffects(Change change, Face before, Draft draft) {
        String field = change.field();
        if (field.startsWith(MaxpFields.LAYOUT.tag())
                && change.oldValue().isPresent()
                && change.newValue().isPresent()
                && number(change.newValue()) < number(change.oldValue())) {
            draft.warn(field + " was lowered; a glyph or hinting program that needs more no longer renders");
        }
        if (field.equals(HeadFields.UNITS_PER_EM.qualifiedName())) {
            draft.warn(field + " changed and the outlines and metrics did not, so all text changes size");
        }
        if (field.equals(Os2Fields.FS_SELECTION.qualifiedName())
                && Tables.getOr(draft.face(), Os2Fields.VERSION, -1) == 0) {
            FontPage.of(before)
                    .filter(page -> !FontPage.of(draft.face()).equals(Optional.of(page)))
                    .ifPresent(
                            page -> draft.warn("the high byte of " + field + " was " + page + ", so " + page.loss()));
        }
    }

    private static int number(Optional<Value> value) {
        return Integer.parseInt(value.orElseThrow().text());
    }
}
