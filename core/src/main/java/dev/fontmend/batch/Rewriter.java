package dev.fontmend.batch;

import dev.fontmend.Change;
import dev.fontmend.Edit;
import dev.fontmend.Edited;
import dev.fontmend.EncodedFont;
import dev.fontmend.Face;
import dev.fontmend.FontFile;
import dev.fontmend.Value;
import dev.fontmend.error.FontException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.io.Container;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a font, edits its chosen faces and delivers it. If any face refuses the edit, nothing is delivered. */
record Rewriter(Edit edit, FaceChoice faces, Delivery delivery) implements Pipeline.Work<Job, Outcome> {
    /** What the edit said of a face. The face itself is let go, since the file shares its tables with equal ones. */
    private record Account(List<Change> changes, List<String> warnings) {}

    @Override
    public Outcome on(Job job) throws IOException {
        FontFile original = job.source().read();
        requireFittingName(job, original);
        FontFile font =
                job.extracted().isPresent() ? original.extract(job.extracted().getAsInt()) : original;
        Map<Integer, Account> edits = new HashMap<>();
        for (Face face : job.extracted().isPresent() ? font.faces() : faces.in(font)) {
            Edited result = edit.apply(face);
            if ((job.container() == null ? font.container() : job.container()) == Container.WOFF2) {
                result = withoutAddedSignature(face, result);
            }
            List<String> warnings = new ArrayList<>(result.warnings());
            if (job.container() != null && job.container() != Container.SFNT && job.container() != font.container()) {
                warnings.addAll(WebErrors.of(result.face()));
            }
            edits.put(face.index(), new Account(result.changes(), warnings));
            font = font.with(result.face());
        }
        FontName promised = promisedBy(job);
        FontFile result = job.container() == null ? font : font.convertTo(job.container());
        if (promised != null && promised.isCollection() && !result.isCollection()) {
            result = FontFile.collect(result.faces());
        }
        EncodedFont encoded = result.encode(delivery.encoding());
        Delivery.Receipt receipt = delivery.deliver(
                job.output(), encoded, result.isChanged(), job.input().snapshot(original));

        List<Outcome.OfFace> accounts = new ArrayList<>();
        for (int position = 0; position < font.faces().size(); position++) {
            Face face = font.faces().get(position);
            Account edited = edits.get(face.index());
            List<Change> changes = new ArrayList<>(edited == null ? List.of() : edited.changes());
            if (result.container() != original.container() || result.isCollection() != original.isCollection()) {
                changes.add(containerChange(original, result));
            }
            changes.addAll(encoded.changes(result.faces().get(position).index()));
            if (edited != null || !changes.isEmpty()) {
                accounts.add(new Outcome.OfFace(
                        face.index(),
                        job.input().label(face),
                        changes,
                        edited == null ? List.of() : edited.warnings()));
            }
        }
        return new Outcome(job.input(), job.output(), result.isChanged(), receipt.isWritten(), accounts)
                .withWarnings(encoded.warnings())
                .withWarnings(receipt.warnings())
                .withWarnings(
                        promised == null
                                ? List.of()
                                : promised.doubts(result, job.input().name()));
    }

    /** WOFF2 would drop it again, and the font would count as changed at every run. */
    private static Edited withoutAddedSignature(Face before, Edited edited) {
        if (before.tags().contains(Tag.DSIG) || !edited.face().tags().contains(Tag.DSIG)) {
            return edited;
        }
        List<Change> changes = new ArrayList<>(edited.changes());
        changes.removeIf(change -> change.field().equals("table." + Tag.DSIG));
        List<String> warnings = new ArrayList<>(edited.warnings());
        warnings.add("WOFF2 cannot hold a DSIG table, so none was added");
        return Edited.of(edited.face().withoutTable(Tag.DSIG), changes, warnings);
    }

    /** What the extension of a file that the user named says. In place and in a folder, fonts keep their own. */
    private @Nullable FontName promisedBy(Job job) {
        return delivery.destination().kind == Destination.Kind.FILE
                ? FontName.of(String.valueOf(job.output())).orElse(null)
                : null;
    }

    /** WOFF2 has one name for a font and a collection. */
    private static Change containerChange(FontFile from, FontFile to) {
        Change change = Change.of("container", Value.of(label(from)), Value.of(label(to)));
        return label(from).equals(label(to)) ? change.because("the face is taken out of its collection") : change;
    }

    /** The container as people and JSON call it. */
    static String label(FontFile font) {
        return font.container() == Container.SFNT && font.isCollection()
                ? "collection"
                : Spelling.ofConstant(font.container());
    }

    private static void requireFittingName(Job job, FontFile font) {
        if (font.isCollection() && job.extracted().isEmpty() && job.output() != null) {
            Optional<FontName> name = FontName.of(job.output().toString());
            if (name.filter(FontName::isSingle).isPresent()
                    && !name.equals(FontName.of(job.input().name()))) {
                throw new InvalidValueException("a " + name.orElseThrow().extension()
                                + " file holds one face, and this is a collection of "
                                + font.faces().size() + "; choose one")
                        .liftedBy(FontException.Option.FACE);
            }
        }
    }
}
