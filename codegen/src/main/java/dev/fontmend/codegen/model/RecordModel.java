package dev.fontmend.codegen.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A header, a record, a choice among formats, or one of those formats. */
public final class RecordModel {
    public final Line line;
    public final String className;
    public final String description;
    public final List<MemberModel> members = new ArrayList<>();
    public final List<RecordModel> formats = new ArrayList<>();
    public boolean isChoice;
    public int since;

    /** For a format: its choice, and the number that selects it. */
    public @Nullable RecordModel choice;

    public int number;

    public RecordModel(Line line, String className) {
        this.line = line;
        this.className = className;
        this.description = line.description();
    }

    public Optional<MemberModel> member(String name) {
        return members.stream().filter(member -> member.name().equals(name)).findFirst();
    }

    /** Whether the member is a count, size, offset or reserved field, which Java does not show. */
    public boolean isLayout(MemberModel member) {
        return member.reserved
                || member.holdsSize
                || members.stream().anyMatch(other -> other.determines(member.name()));
    }

    /** Whether the member is the field that says which format this is. */
    public boolean isSelector(MemberModel member) {
        return (isChoice || choice != null) && members.indexOf(member) == 0;
    }
}
