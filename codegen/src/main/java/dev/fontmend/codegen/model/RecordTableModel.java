package dev.fontmend.codegen.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** A table that is a header and arrays of records. */
public final class RecordTableModel {
    public final String tag;
    public final RecordModel header;

    /** Every record, choice and format by its class, in the order of the file. */
    public final Map<String, RecordModel> records = new LinkedHashMap<>();

    /** Whether only part of it is declared, so that it cannot be written. */
    public boolean readOnly;

    /** Whether its class is a part of the public API. Only such a class has withers and a builder. */
    public boolean exported;

    public RecordTableModel(Line title) {
        this.tag = title.word(0) + " ".repeat(4 - title.word(0).length());
        this.header = new RecordModel(title, title.name(1));
    }

    public RecordModel record(String className) {
        return Objects.requireNonNull(records.get(className));
    }

    /** The members of the header and of every record, each once. */
    public List<MemberModel> members() {
        return Stream.concat(Stream.of(header), records.values().stream())
                .flatMap(record -> record.members.stream())
                .distinct()
                .toList();
    }

    public boolean citesNames() {
        return members().stream().anyMatch(member -> member.isName);
    }
}
