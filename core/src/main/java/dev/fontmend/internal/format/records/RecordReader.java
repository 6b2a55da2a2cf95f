package dev.fontmend.internal.format.records;

import dev.fontmend.error.FontFormatException;
import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.binary.WorkBudget;
import dev.fontmend.internal.text.Tags;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the fields of a table's header at once, and each of its arrays and records when that is asked for. */
final class RecordReader {
    /** Records may share their bytes, but not so often that a small table becomes a huge one. */
    private static final int DECODED_PER_BYTE = 16;

    /** What a record costs at least, since even an empty one takes memory. */
    private static final int LEAST_COST = 6;

    private static final long UNSTATED = -1;

    /** A record that is being read, inside those around it. */
    private static final class Scope {
        final Shape shape;
        final int start;
        final @Nullable Scope outer;
        final @Nullable Object[] values;
        final int[] positions;
        long end;

        Scope(Shape shape, int start, long end, @Nullable Scope outer) {
            this.shape = shape;
            this.start = start;
            this.end = end;
            this.outer = outer;
            this.values = new Object[shape.members.size()];
            this.positions = new int[values.length];
            Arrays.fill(positions, -1);
        }

        long field(String name) {
            int index = shape.find(name);
            return index < 0 ? Objects.requireNonNull(outer).field(name) : (Long) Objects.requireNonNull(values[index]);
        }

        int startOf(@Nullable String className) {
            return shape.name.equals(className) || outer == null ? start : outer.startOf(className);
        }
    }

    private final Bytes bytes;
    private final Scope header;

    /** Whether this reader only finds out where the declared parts lie, for another one. */
    private final boolean isSurvey;

    private int headerEnd;
    private volatile @Nullable Extents extents;

    private RecordReader(Shape shape, Bytes bytes, boolean isSurvey) {
        this.bytes = bytes;
        this.header = new Scope(shape, 0, UNSTATED, null);
        this.isSurvey = isSurvey;
    }

    static Struct read(Shape shape, Bytes bytes) {
        return new RecordReader(shape, bytes, false).header();
    }

    private Struct header() {
        List<Member> members = header.shape.members;
        long version = 0;
        long at = 0;
        int unpassed = -1;
        for (int i = 0; i < members.size(); i++) {
            Member member = members.get(i);
            if (member.since > version) {
                header.values[i] = member instanceof Run ? Block.EMPTY : null;
                continue;
            }
            // An array is read this early only if something follows it, and its records vary in size.
            if (unpassed >= 0 && !(member instanceof Run run && !run.isInline())) {
                at = endOf(unpassed, at);
                unpassed = -1;
            }
            if (member instanceof Run run) {
                int index = i;
                long inline = at;
                header.values[i] = new Struct.Deferred(() -> block(run, startOf(index, inline), header, budget()));
                unpassed = run.isInline() ? i : unpassed;
            } else {
                long value = headerField(i, at);
                version = header.shape.slot(i).selectsVersion ? value : version;
                at += header.shape.slot(i).type.size;
                headerEnd = (int) at;
            }
        }
        return new Struct(header.shape, header.values, Bytes.EMPTY, header.positions, 0, headerEnd);
    }

    private long headerField(int index, long at) {
        Slot slot = header.shape.slot(index);
        if (!bytes.contains(at, slot.type.size)) {
            throw bytes.damaged("it ends before " + slot.name);
        }
        long value = slot.type.read(bytes, (int) at);
        if (slot.isRequired && (value < slot.least || value > slot.greatest)) {
            throw new FontFormatException("the " + Tags.display(header.shape.tag) + " table cannot be read: its "
                            + slot.name + " is " + slot.type.text(value) + ", and only " + slot.type.text(slot.least)
                            + (slot.least == slot.greatest ? " is" : " to " + slot.type.text(slot.greatest) + " are")
                            + " known")
                    .inTable(header.shape.tag);
        }
        header.values[index] = slot.content(value);
        header.positions[index] = (int) at;
        return value;
    }

    private WorkBudget budget() {
        return new WorkBudget(header.shape.tag, bytes.length(), DECODED_PER_BYTE);
    }

    /** Where a member of the header starts, given where it would if it lay inside the header. */
    private long startOf(int index, long inline) {
        Run run = (Run) header.shape.members.get(index);
        return run.isAfterPrevious ? endOf(index - 1, startOf(index - 1, inline)) : start(run, inline, header);
    }

    private long endOf(int index, long start) {
        Run run = (Run) header.shape.members.get(index);
        return isReadOneByOne(run)
                ? Math.max(start, block(run, start, header, budget()).end())
                : start + count(run, start, header) * stride(run, header);
    }

    private static long start(Run run, long inline, Scope scope) {
        return run.at == null ? inline : scope.startOf(run.atBase) + scope.field(run.at);
    }

    private static boolean isReadOneByOne(Run run) {
        return run.holdsRecords()
                && run.offsets == null
                && run.size == null
                && run.records().variesInSize();
    }

    private static long stride(Run run, Scope scope) {
        if (run.offsets != null) {
            return run.offsets.size;
        }
        if (!run.holdsRecords()) {
            return 1;
        }
        return run.size != null ? scope.field(run.size) : run.records().leastSize(scope::field);
    }

    private long count(Run run, long start, Scope scope) {
        if (run.count != null) {
            return scope.field(run.count);
        }
        long room = Math.max(0, (scope.end == UNSTATED ? bytes.length() : scope.end) - start);
        return run.fixedCount >= 0 ? run.fixedCount : room / Math.max(1, stride(run, scope));
    }

    private Block block(Run run, long start, Scope scope, WorkBudget budget) {
        boolean mayBeNull = run.isOptional || run.kind == Run.Kind.RECORD || run.kind == Run.Kind.KEPT;
        long count = count(run, start, scope);
        if ((run.at != null && mayBeNull && scope.field(run.at) == 0) || (count == 0 && run.kind != Run.Kind.KEPT)) {
            return Block.EMPTY;
        }
        long stride = stride(run, scope);
        if (run.size != null && stride < run.records().leastSize(scope::field)) {
            throw bytes.damaged(run.size + " is " + stride + ", and each of its " + run.name + " needs "
                    + run.records().leastSize(scope::field) + " bytes");
        }
        if (run.holdsRecords() && !run.isInline() && start < headerEnd) {
            throw bytes.damaged("its " + run.name + " start at byte " + start + ", inside its header");
        }
        if (run.kind == Run.Kind.KEPT) {
            require(start, 1, run, scope);
            count = unstatedEnd((int) start, 0) - start;
        }
        require(start, count * Math.min(stride, Integer.MAX_VALUE), run, scope);
        if (!run.holdsRecords()) {
            budget.spend(run.kind == Run.Kind.KEPT ? LEAST_COST : (int) count);
            return new Block(List.of(), bytes.slice(start, count), bytes, (int) start, (int) (start + count));
        }
        List<Struct> records = new ArrayList<>();
        long at = start;
        while (records.size() < count) {
            if (run.offsets != null) {
                records.add(pointedTo(run, run.offsets.read(bytes, (int) at), start, count * stride, scope, budget));
                at += stride;
            } else {
                Struct record = record(run, at, run.size == null ? UNSTATED : at + stride, scope, budget);
                records.add(record);
                at = run.size == null ? record.end : at + stride;
            }
        }
        return new Block(records, Bytes.EMPTY, bytes, (int) start, (int) at);
    }

    private Struct pointedTo(Run run, long offset, long listStart, long listSize, Scope scope, WorkBudget budget) {
        long target = (run.offsetsBase == null ? listStart : scope.startOf(run.offsetsBase)) + offset;
        if (offset == 0 || (target >= listStart && target < listStart + listSize)) {
            throw bytes.damaged("one of its " + run.name + " lies among the offsets to them");
        }
        return record(run, target, UNSTATED, scope, budget);
    }

    /** Nothing states the size of an unknown format or a kept part, so it gets all before the next declared part. */
    private int unstatedEnd(int start, int knownSize) {
        if (isSurvey) {
            return start + knownSize;
        }
        Extents known = extents;
        if (known == null) {
            known = new Extents(new RecordReader(header.shape, bytes, true).header());
            extents = known;
        }
        return known.nextStart(start + 1, bytes.length());
    }

    /** Optional fields and the tail take what room there is before the end, if that is stated. */
    private Struct record(Run owner, long start, long statedEnd, Scope outer, WorkBudget budget) {
        Shape shape = owner.records();
        long end = statedEnd;
        if (!shape.formats.isEmpty()) {
            Scalar selector = shape.slot(0).type;
            require(start, selector.size, owner, outer);
            shape = shape.formats.getOrDefault(selector.read(bytes, (int) start), shape);
            end = shape.formats.isEmpty() || end != UNSTATED ? end : unstatedEnd((int) start, selector.size);
        }
        require(start, 0, owner, outer);
        Scope scope = new Scope(shape, (int) start, end, outer);
        long at = start;
        int ownBytes = 0;
        for (int i = 0; i < scope.values.length; i++) {
            if (shape.members.get(i) instanceof Run run) {
                Block block = block(run, start(run, at, scope), scope, budget);
                scope.values[i] = block;
                at = run.isInline() ? Math.max(at, block.end()) : at;
                continue;
            }
            Slot slot = shape.slot(i);
            if (slot.isOptional && at + slot.type.size > scope.end) {
                break;
            }
            require(at, slot.type.size, owner, outer);
            long value = slot.type.read(bytes, (int) at);
            scope.values[i] = slot.content(value);
            scope.positions[i] = (int) at;
            scope.end = slot.holdsSize ? start + value : scope.end;
            at += slot.type.size;
            ownBytes += slot.type.size;
        }
        if (statedEnd != UNSTATED && at > statedEnd) {
            throw bytes.damaged("one of its " + owner.name + " is longer than " + owner.size + " says");
        }
        long tail = Math.max(0, scope.end - at);
        require(at, tail, owner, outer);
        budget.spend(Math.max(LEAST_COST, ownBytes + (int) tail));
        return new Struct(
                shape, scope.values, tail > 0 ? bytes.slice(at, tail) : Bytes.EMPTY, scope.positions, (int) start, (int)
                        (at + tail));
    }

    private void require(long start, long size, Run run, Scope scope) {
        if (!bytes.contains(start, size)) {
            throw bytes.damaged("its " + run.name + (scope.outer == null ? "" : " of a " + scope.shape.name)
                    + (run.kind == Run.Kind.ARRAY ? " reach" : " reaches") + " to byte " + (start + size)
                    + ", and it has " + bytes.length());
        }
    }
}
