package dev.fontmend.internal.editing.tablecopy;

import dev.fontmend.Face;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.engine.Action;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.names.NameDraft;
import dev.fontmend.internal.editing.names.NameReferences;
import dev.fontmend.internal.format.needs.Needs;
import dev.fontmend.internal.format.sfnt.Flavor;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.spec.KnownTable;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.internal.text.Tags;
import java.util.BitSet;
import java.util.Optional;
import java.util.Set;

/** Drops a table, with the names that no other table references. */
final class Drop implements Action {

    private final TableTarget table;
    private final Optional<KnownTable> known;

    Drop(TableTarget table) {
        this.table = table;
        this.known = Needs.known(table.tag());
    }

    @Override
    public void apply(Draft draft) {
        Face before = draft.face();
        if (!before.tags().contains(table.tag())) {
            if (known.isEmpty()) {
                draft.warn("the font has no " + table.label() + " to drop"
                        + Spelling.suggestion(
                                table.tag(),
                                before.tags().stream().map(Tags::display).toList()));
            }
            return;
        }
        if (known.isPresent() && isRequired(before, known.get())) {
            draft.refuseUnlessForced(
                    new InvalidValueException(table.label() + " is required: the font cannot work without it"));
        }
        table.replace(draft, before.withoutTable(table.tag()), "dropped");
        BitSet orphans = NameReferences.orphanedBy(before, Set.of(table.tag()));
        if (!orphans.isEmpty()) {
            NameDraft names = new NameDraft(draft, "nothing references it any more");
            names.delete(record -> orphans.get(record.key().nameId()));
            names.commit();
        }
    }

    /** The font is judged only now, since a later assignment may drop the tables that need this one. */
    @Override
    public void finish(Face before, Draft draft) {
        if (before.tags().contains(table.tag()) && !draft.face().tags().contains(table.tag())) {
            BrokenNeeds.ofDrop(table.tag(), before, draft);
        }
    }

    /** Outlines of a second kind can go, as can an empty glyf beside CFF. */
    private static boolean isRequired(Face face, KnownTable table) {
        boolean announcesCff = face.sfntVersion().equals(Flavor.CFF);
        boolean isSpare =
                switch (table) {
                    case GLYF, LOCA ->
                        announcesCff
                                && (face.tags().contains(Tag.CFF) || face.tags().contains(Tag.CFF2));
                    case CFF, CFF2 -> !announcesCff && face.tags().contains(Tag.GLYF);
                    default -> false;
                };
        return table.required() && !isSpare;
    }

    @Override
    public boolean isDoubtful() {
        return known.filter(KnownTable::required).isPresent();
    }
}
