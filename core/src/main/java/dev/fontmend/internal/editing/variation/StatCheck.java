package dev.fontmend.internal.editing.variation;

import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.names.Label;
import dev.fontmend.internal.editing.names.NameReferences;
import dev.fontmend.internal.face.AxisTables;
import dev.fontmend.internal.face.NameTexts;
import dev.fontmend.internal.face.RegisteredAxes;
import dev.fontmend.internal.format.variation.Coordinates;
import dev.fontmend.internal.format.variation.DesignSpace;
import dev.fontmend.internal.format.variation.Placement;
import dev.fontmend.internal.format.variation.StyleAttributes;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Line;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.internal.text.Tags;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Refuses a STAT that cannot be meant, and warns of one that is odd. What the font already has is let through. */
final class StatCheck {
    private final Draft draft;

    private final DesignSpace space;
    private final NameTexts names;
    private final Set<String> storedTags = new HashSet<>();
    private final Set<Object> storedTerms = new HashSet<>();

    StatCheck(Draft draft, Optional<StatPlan> stored) {
        this.draft = draft;

        this.space = AxisTables.space(draft.face()).orElse(DesignSpace.NONE);
        this.names = new NameTexts(draft.face());
        stored.ifPresent(plan -> {
            storedTags.addAll(plan.tags());
            plan.terms().forEach(term -> storedTerms.add(term.meaning()));
        });
    }

    void check(StatPlan plan) {
        Set<String> tags = new HashSet<>();
        List<String> lacking =
                space.tags().stream().filter(tag -> !plan.tags().contains(tag)).toList();
        for (StatPlan.Axis axis : plan.axes()) {
            if (!tags.add(axis.tag())) {
                throw axis.line().error("the axis " + Tags.display(axis.tag()) + " is listed twice");
            }
            checkName(axis.line(), axis.name(), "the axis " + Tags.display(axis.tag()));
            if (space.indexOf(axis.tag()) < 0 && !storedTags.contains(axis.tag())) {
                checkForeign(axis, lacking);
            }
        }
        if (plan.axes().isEmpty()) {
            refuse(plan.line(), "STAT has no axis; an empty value removes the table");
        }
        Map<Object, StatPlan.Term> placed = new HashMap<>();
        for (StatPlan.Term term : plan.terms()) {
            checkName(term.line(), term.name(), "a value");
            for (String tag : term.placement().location().keySet()) {
                if (!tags.contains(tag)) {
                    throw term.line().error(Tags.display(tag) + " is not among the axes of this STAT");
                }
            }
            if (!storedTerms.contains(term.meaning())) {
                checkValue(term);
            }
            // A link or a range may stand beside a plain value, to add to what it says.
            StatPlan.Term twin =
                    placed.putIfAbsent(List.of(term.placement(), term.flags() & StyleAttributes.OLDER_SIBLING), term);
            if (twin != null && !storedTerms.containsAll(List.of(term.meaning(), twin.meaning()))) {
                refuse(term.line(), quoted(twin) + " and " + quoted(term) + " name the same position");
            }
        }
    }

    /**
     * STAT may list an axis that fvar lacks, if other fonts of the family differ on it. But a tag that resembles one of
     * the font's own is most likely a typing mistake.
     */
    private void checkForeign(StatPlan.Axis axis, List<String> lacking) {
        String tag = axis.tag();
        if (RegisteredAxes.find(tag).isPresent()) {
            return;
        }
        String unknown = Escapes.quoted(Tags.display(tag)) + " is neither a registered axis nor one of the font's";
        if (!lacking.isEmpty() || !tag.matches("[A-Z][A-Z0-9]* *")) {
            refuse(
                    axis.line(),
                    unknown + Spelling.suggestion(tag, lacking.isEmpty() ? RegisteredAxes.tags() : lacking));
        } else if (!space.axes().isEmpty() && axis.values().size() > 1) {
            refuse(
                    axis.line(),
                    unknown + ", so the font cannot take its " + axis.values().size() + " values");
        }
    }

    private void checkName(Line line, Label name, String whose) {
        if (name.text().isBlank()) {
            throw line.error(whose + " needs a name");
        }
        for (int id : names.ids().tailSet(NameReferences.FIRST_FREE)) {
            if (name.text().equals(Integer.toString(id))) {
                draft.warn(line + ": the name " + id + " is taken as text, and not as the name ID of "
                        + Escapes.quoted(names.text(id)));
            }
        }
    }

    private void checkValue(StatPlan.Term term) {
        if ((term.flags() & ~(StyleAttributes.ELIDABLE | StyleAttributes.OLDER_SIBLING)) != 0) {
            refuse(term.line(), quoted(term) + " has the flags " + term.flags() + ", and only 1 and 2 have a meaning");
        }
        if (term.placement().location().isEmpty()) {
            throw term.line().error("the location of " + quoted(term) + " has no axis");
        }
        if (term.placement() instanceof Placement.Range range
                && (range.value() < range.minimum() || range.value() > range.maximum())) {
            refuse(
                    term.line(),
                    "the nominalValue of " + quoted(term) + " lies outside its own range, "
                            + Coordinates.text(range.minimum()) + " to " + Coordinates.text(range.maximum()));
        }
        if (term.placement() instanceof Placement.Link link) {
            checkRegistered(term, link.tag(), link.linkedValue());
        }
        term.placement().location().forEach((tag, position) -> {
            checkRegistered(term, tag, position);
            space.axis(tag)
                    .filter(axis -> !axis.covers(position) && (term.flags() & StyleAttributes.OLDER_SIBLING) == 0)
                    .ifPresent(axis -> draft.warn(term.line() + ": " + at(term, tag, position)
                            + ", and the font's axis runs from " + axis.range()));
        });
    }

    private void checkRegistered(StatPlan.Term term, String tag, double position) {
        if (space.axis(tag).filter(axis -> axis.covers(position)).isEmpty()) {
            RegisteredAxes.rangeThatExcludes(tag, position)
                    .ifPresent(range -> refuse(term.line(), at(term, tag, position) + ", and that axis is " + range));
        }
    }

    private static String at(StatPlan.Term term, String tag, double position) {
        return quoted(term) + " has " + Tags.display(tag) + " " + Coordinates.text(position);
    }

    private static String quoted(StatPlan.Term term) {
        return Escapes.quoted(term.name().text());
    }

    private void refuse(Line line, String problem) {
        draft.refuseUnlessForced(line.error(problem));
    }
}
