package dev.fontmend.check;

import dev.fontmend.Edit;
import dev.fontmend.Face;
import dev.fontmend.Measurements;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.value.BitFields;
import dev.fontmend.io.Fault;
import dev.fontmend.table.Field;
import dev.fontmend.table.Os2Fields;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * One {@link Rule}'s look at one face, through which it reports what it finds. In each report, the field is the field
 * or table that is wrong, and the problem gives the wrong value and what it breaks.
 */
public final class Inspection {
    static final String REBUILD = "restore the file, or export it again from its source";

    final Face face;
    private final Rule rule;
    private final List<Finding> findings;
    private final Examination examination;

    Inspection(Examination examination, Rule rule, List<Finding> findings) {
        this.face = examination.face;
        this.examination = examination;
        this.rule = rule;
        this.findings = findings;
    }

    /** The face to judge. */
    public Face face() {
        return face;
    }

    /** Reports what no command can mend, with advice in words. */
    public void advise(String field, String problem, String advice) {
        findings.add(new Finding(Place.of(face), rule, field, problem, Remedy.inWords(advice)));
    }

    /**
     * Reports what a person must decide, with the assignments, each {@code FIELD=VALUE}, that are the finding's
     * {@linkplain Finding#advice advice}.
     */
    public void suggest(String field, String problem, String... assignments) {
        findings.add(new Finding(Place.of(face), rule, field, problem, Remedy.assigning(assignments)));
    }

    /**
     * Reports what has one right answer, with the edit by which {@link Checker#fix} gives it.
     *
     * @throws IllegalStateException unless the rule was made by {@link Rule#withFix}
     */
    public void fix(String field, String problem, Edit edit) {
        if (!rule.hasFix()) {
            throw new IllegalStateException("the rule " + rule + " offers a fix, so make it with Rule.withFix");
        }
        // The whole fix is checked at its end, so this part of it is not.
        fixable(field, problem, draft -> draft.take(Checker.NONE.reviewing(edit).apply(draft.face()), rule.name()));
    }

    Measurements measurements() {
        return face.measurements();
    }

    List<Fault> faults() {

        return examination.faults();
    }

    boolean has(Field... fields) {

        return Tables.has(face, fields);
    }

    boolean hasTable(String tag) {
        return face.tags().contains(tag);
    }

    int get(Field field) {
        return Tables.require(face, field);
    }

    /** The field's number, with the bits of a missing field or word clear. */
    BigInteger bits(Field field) {
        BigInteger bits = BigInteger.ZERO;
        for (Field word : BitFields.stored(field)) {
            bits = bits.or(Tables.get(face, word)
                    .orElse(BigInteger.ZERO)
                    .shiftLeft(word.equals(field) ? 0 : BitFields.firstBit(word)));
        }
        return bits;
    }

    int os2Version() {
        return Tables.getOr(face, Os2Fields.VERSION, 0);
    }

    Optional<Integer> measured(Field field) {

        return measurements().value(field).map(BigInteger::intValue);
    }

    /** "OS/2.usWeightClass is 0". */
    String is(Field field) {
        return field + " is " + Tables.value(face, field).orElseThrow();
    }

    /** Reports a field that has one right value. */
    void shouldBe(Field field, long value, String problem) {
        shouldBe(field, BigInteger.valueOf(value), problem);
    }

    void shouldBe(Field field, BigInteger value, String problem) {
        if (field.fits(value)) {
            fixable(
                    field.qualifiedName(),
                    problem,
                    draft -> draft.set(field, value, rule.name()),
                    assignmentOf(field, value));
        } else {
            advise(field.qualifiedName(), problem, REBUILD);
        }
    }

    /** Empty for a field that only a fix may change. */
    static List<String> assignmentOf(Field field, BigInteger value) {
        return field.lockReason().isPresent()
                ? List.of()
                : List.of(field.qualifiedName() + "=" + (field.bits().isEmpty() ? value : "0x" + value.toString(16)));
    }

    void report(Object field, String problem, Remedy remedy) {
        report(field, "", problem, remedy);
    }

    /** The detail tells apart the findings of this rule about one field. */
    void report(Object field, String detail, String problem, Remedy remedy) {
        findings.add(new Finding(Place.of(face), rule, field.toString(), detail, problem, remedy));
    }

    void fixable(String field, String problem, Consumer<Draft> mend) {
        fixable(field, problem, mend, List.of());
    }

    /** The assignments do the same as the fix. */
    void fixable(String field, String problem, Consumer<Draft> mend, List<String> assignments) {
        findings.add(new Finding(Place.of(face), rule, field, problem, Remedy.fixing(mend, assignments)));
    }

    void decide(Field field, String problem, String... assignments) {
        suggest(field.toString(), problem, assignments);
    }
}
