package dev.fontmend;

import dev.fontmend.error.EditException;
import dev.fontmend.error.FontFormatException;
import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.cff.CffNames;
import dev.fontmend.internal.format.container.DamagedOutlines;
import dev.fontmend.internal.format.measure.TableComparison;
import dev.fontmend.internal.format.sfnt.TableData;
import dev.fontmend.internal.format.sfnt.TableSet;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.text.Tags;
import dev.fontmend.io.Fault;
import dev.fontmend.table.FieldTable;
import dev.fontmend.table.Fvar;
import dev.fontmend.table.Gasp;
import dev.fontmend.table.Head;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.Hhea;
import dev.fontmend.table.HheaFields;
import dev.fontmend.table.Maxp;
import dev.fontmend.table.MaxpFields;
import dev.fontmend.table.Meta;
import dev.fontmend.table.NameTable;
import dev.fontmend.table.Os2;
import dev.fontmend.table.Os2Fields;
import dev.fontmend.table.Post;
import dev.fontmend.table.PostFields;
import dev.fontmend.table.Stat;
import dev.fontmend.table.Table;
import dev.fontmend.table.TableLayout;
import dev.fontmend.table.Vhea;
import dev.fontmend.table.VheaFields;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** One font: a set of tables. A face is immutable; put a changed copy back with {@link FontFile#with}. */
public final class Face {
    final Origin origin;
    final TableSet tables;
    final Set<Fault.Kind> repairs;
    private final int index;
    private final Memo identity = new Memo();
    private final Memo names = new Memo();

    Face(Origin origin, int index, TableSet tables, Set<Fault.Kind> repairs) {
        this.origin = origin;
        this.index = index;
        this.tables = tables;
        this.repairs = repairs;
    }

    /** The face's position in the file that it was read from, counting from 0. */
    public int index() {
        return index;
    }

    /** The path of that file, if it was read from one. */
    public Optional<String> file() {
        return Optional.ofNullable(origin.name());
    }

    /** Whether that file is a collection. */
    public boolean isInCollection() {
        return origin.stored().isCollection();
    }

    /** The four bytes that announce the kind of outlines, as four characters: {@code OTTO} for CFF. */
    public String sfntVersion() {
        return tables.flavor();
    }

    /**
     * The OS/2 table, as the class of its version.
     *
     * @throws FontFormatException if it is shorter than any version; {@link #fields} opens it even then
     */
    public Optional<Os2> os2() {
        return origin.naming(() -> fields(Os2Fields.LAYOUT).map(Os2::of));
    }

    /** The {@code head} table. Like the other typed tables, it throws as {@link #os2} does. */
    public Optional<Head> head() {
        return origin.naming(() -> fields(HeadFields.LAYOUT).map(Head::of));
    }

    /** The {@code hhea} table. */
    public Optional<Hhea> hhea() {
        return origin.naming(() -> fields(HheaFields.LAYOUT).map(Hhea::of));
    }

    /** The {@code vhea} table. */
    public Optional<Vhea> vhea() {
        return origin.naming(() -> fields(VheaFields.LAYOUT).map(Vhea::of));
    }

    /** The {@code post} table, whose glyph names stay as they are. */
    public Optional<Post> post() {
        return origin.naming(() -> fields(PostFields.LAYOUT).map(Post::of));
    }

    /** The {@code maxp} table. */
    public Optional<Maxp> maxp() {
        return origin.naming(() -> fields(MaxpFields.LAYOUT).map(Maxp::of));
    }

    /** A table by its fields, whatever its length. */
    public Optional<FieldTable> fields(TableLayout layout) {
        return tables.fields(layout);
    }

    /**
     * The {@code name} table.
     *
     * @throws FontFormatException if its list of records cannot be read
     */
    public Optional<NameTable> names() {
        // The rules ask for it a hundred times in each face, which is too often to go by way of the table.
        if (names.known() instanceof NameTable known) {
            return Optional.of(known);
        }
        return parsed(Tag.NAME, NameTable.class, NameTable::read)
                .map(read -> names.get(origin, NameTable.class, () -> read));
    }

    /**
     * The axes and named instances of a variable font.
     *
     * @throws FontFormatException if the table's header cannot be read
     */
    public Optional<Fvar> fvar() {
        return parsed(Tag.FVAR, Fvar.class, Fvar::read);
    }

    /** The {@code STAT} table. Like the other tables of records, it throws as {@link #fvar} does. */
    public Optional<Stat> stat() {
        return parsed(Tag.STAT, Stat.class, Stat::read);
    }

    /** The {@code gasp} table. */
    public Optional<Gasp> gasp() {
        return parsed("gasp", Gasp.class, Gasp::read);
    }

    /** The {@code meta} table. */
    public Optional<Meta> meta() {
        return parsed("meta", Meta.class, Meta::read);
    }

    private <T> Optional<T> parsed(String tag, Class<T> type, Function<byte[], T> reader) {
        TableData table = tables.get(tag);
        return table == null
                ? Optional.empty()
                : Optional.of(origin.naming(() -> table.derive(type, Memo.class, Memo::new)
                        .get(origin, type, () -> reader.apply(table.bytes().toArray()))));
    }

    /**
     * The face's family and style, and where its fields disagree on them.
     *
     * @throws FontFormatException as {@link #names} does
     */
    public Identity identity() {
        return identity.get(origin, Identity.class, () -> new Identity(tables, names().orElse(NameTable.empty())));
    }

    /**
     * The names inside the CFF table, if there is one: {@code FontName} and, where present, {@code FullName},
     * {@code FamilyName} and {@code FDArray[N].FontName}.
     */
    public Map<String, String> cffNames() {
        TableData table = tables.get(Tag.CFF);
        return table == null ? Map.of() : origin.naming(() -> CffNames.of(table));
    }

    /** A copy with some of the {@link #cffNames} replaced. Glyphs keep their bytes. */
    public Face withCffNames(Map<String, String> names) {
        return with(origin.naming(() -> tables.with(CffNames.renamed(tables.require(Tag.CFF), names))));
    }

    /** The names, notices and measures inside the CFF table. */
    public Optional<CffInfo> cff() {
        return CffInfo.of(this);
    }

    /** The tags of all tables, in the order of their data. */
    public List<String> tags() {
        return tables.tags();
    }

    /** A copy of any table's bytes. A short tag is padded with spaces. */
    public Optional<byte[]> table(String tag) {
        TableData table = tables.get(Tags.padded(tag));
        return table == null
                ? Optional.empty()
                : Optional.of(origin.naming(table::bytes).toArray());
    }

    /** Whether another face has an equal table. TrueType glyphs are equal however they are packed. */
    public boolean hasSameTable(Face other, String tag) {
        // After an edit nearly all tables are the very same objects.
        return tables.holds(other.tables.get(tag))
                || origin.naming(() -> TableComparison.same(tables, other.tables, Tags.padded(tag)));
    }

    /** A copy with this table added or replaced. */
    public Face with(Table table) {
        if (!(table instanceof NameTable changed)) {
            return with(origin.naming(() -> tables.with(table)));
        }
        Supplier<Bytes> bytes = () -> Bytes.wrap(changed.toByteArray(), "the table");
        TableData data = LargeNameTables.canWait(changed)
                ? TableData.lazy(Tag.NAME, bytes)
                : TableData.of(Tag.NAME, origin.naming(bytes));
        // Its records have been decoded, so they are not read back from the bytes.
        data.derive(NameTable.class, Memo.class, Memo::new).get(origin, NameTable.class, () -> changed);
        return with(tables.with(data));
    }

    /** A copy with these bytes as a table, unchecked. */
    public Face withTable(String tag, byte[] bytes) {
        return with(tables.with(TableData.of(Tags.padded(tag), Bytes.wrap(bytes.clone(), "the table"))));
    }

    /** A copy that lacks a table. */
    public Face withoutTable(String tag) {
        return with(tables.without(Tags.padded(tag)));
    }

    Face with(TableSet changed) {
        return new Face(origin, index, changed, repairs);
    }

    /** What follows from the face's glyphs and characters. */
    public Measurements measurements() {
        return new Measurements(this);
    }

    /** What is wrong with how the face was stored, less what is {@linkplain #repairing to be repaired}. */
    public List<Fault> faults() {
        List<Fault> faults = DamagedOutlines.among(origin.stored(), index, origin.limits());
        faults.removeIf(fault -> repairs.contains(fault.kind()) || isOfReplacedTable(fault));
        return List.copyOf(faults);
    }

    /** These faults lie in a table's own bytes, and go when the table is dropped or replaced. */
    private boolean isOfReplacedTable(Fault fault) {
        return Set.of(Fault.Kind.EMPTY_TABLE, Fault.Kind.TABLE_CUT_SHORT, Fault.Kind.DAMAGED_OUTLINES)
                        .contains(fault.kind())
                && original().tables().stream()
                        .anyMatch(table -> Tags.display(table.tag()).equals(fault.field()) && !tables.holds(table));
    }

    /**
     * A copy whose faults of this kind are mended when it is written.
     *
     * @throws EditException if the kind {@linkplain Fault.Kind#isRepairable has no one right repair}
     */
    public Face repairing(Fault.Kind kind) {
        if (!kind.isRepairable()) {
            throw new EditException("a fault of the kind " + kind + " has no one right repair");
        }
        Set<Fault.Kind> more = EnumSet.of(kind);
        more.addAll(repairs);
        return new Face(origin, index, tables, more);
    }

    TableSet original() {
        return origin.stored().faces().get(index);
    }
}
