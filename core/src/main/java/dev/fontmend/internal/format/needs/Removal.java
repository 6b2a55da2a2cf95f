package dev.fontmend.internal.format.needs;

import dev.fontmend.internal.format.sfnt.TableSet;
import dev.fontmend.internal.spec.KnownTable;
import dev.fontmend.internal.text.Tags;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What it takes to drop tables from a face and leave it consistent.
 *
 * @param tags the tables to drop, and then every table that cannot be used without them
 */
public record Removal(Set<String> tags) {
    public static Removal of(TableSet face, Collection<String> dropped) {
        Set<String> tags = new LinkedHashSet<>(dropped);
        for (int known = 0; known < tags.size(); ) {
            known = tags.size();
            TableSet rest = face;
            for (String tag : tags) {
                rest = rest.without(tag);
            }
            Breach.all(face, rest, face, Set.of()).stream()
                    .filter(Breach::isHarmful)
                    .forEach(breach -> tags.add(breach.need().table()));
        }
        return new Removal(tags);
    }

    /** Whether a table has no purpose without another that goes, as vmtx has none without vhea. */
    public boolean leavesUseless(String tag) {
        return Needs.known(tag).stream()
                .filter(table -> !table.required())
                .flatMap(table -> Stream.concat(table.twin().stream(), table.needs().stream()))
                .anyMatch(other -> tags.contains(Tags.padded(other)));
    }

    /** Whether the font keeps its required tables, and a variable font its variations. */
    public boolean leavesAWorkingFont() {
        return tags.stream()
                .flatMap(tag -> Needs.known(tag).stream())
                .noneMatch(table -> table.required() || table == KnownTable.FVAR || table == KnownTable.GVAR);
    }
}
