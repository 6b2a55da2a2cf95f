package dev.fontmend.report;

import dev.fontmend.Face;
import dev.fontmend.check.FamilyMember;
import dev.fontmend.error.FontException;
import dev.fontmend.internal.face.LineMetrics;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.table.Field;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.NameId;
import dev.fontmend.table.Os2Fields;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * All that the page says about one face, made while the font is open so that the font need not be kept.
 *
 * @param place how a finding names it
 * @param cells its part of the family's table
 */
record FaceView(
        String label,
        Place place,
        String family,
        String name,
        Optional<FamilyMember> member,
        Findings findings,
        String cells,
        Optional<MenuEntry> menuEntry,
        Optional<Drawing> drawing) {
    /** A face's file, which is "-" if it has none, and its position there. */
    record Place(String file, int index) {
        static Place of(Optional<String> file, int index) {
            return new Place(file.orElse("-"), index);
        }
    }

    /** The pictures, which only the first faces of a large run have. */
    record Drawing(PackedText thumbnail, PackedText sections) {}

    static FaceView of(String label, Face face, FindingSource findings, boolean drawn) {
        Optional<FamilyMember> member = FamilyMember.of(face);
        return new FaceView(
                label,
                Place.of(face.file(), face.index()),
                member.isPresent() ? Tables.family(face).orElse(label) : "Without a family name",
                member.isPresent() ? Tables.english(face, NameId.FULL_NAME).orElse(label) : label,
                member,
                findings.ofFace(face),
                cells(face),
                member.map(known -> MenuEntry.of(face, drawn)),
                drawn ? Optional.of(draw(face)) : Optional.empty());
    }

    FaceView undrawn() {
        return new FaceView(
                label,
                place,
                family,
                name,
                member,
                findings.brief(),
                cells,
                menuEntry.map(MenuEntry::undrawn),
                Optional.empty());
    }

    private static Drawing draw(Face face) {
        Specimen specimen = Specimen.of(face);
        String sections = Html.fill(
                """
                {}<h4>Vertical metrics</h4><p class="note">{}</p>{}
                <h4>Line spacing</h4>{}
                <h4>Unicode ranges</h4>{}""",
                orProblem(() -> Axes.of(face)),
                specimen.glyphs().isEmpty()
                        ? "The face has no outlines that can be drawn."
                        : "With the letters that reach highest and lowest. Windows clips what is red.",
                Pictures.metrics(specimen),
                Pictures.spacing(specimen),
                orProblem(() -> Coverage.of(face)));
        return new Drawing(new PackedText(Pictures.thumbnail(specimen)), new PackedText(sections));
    }

    /** A damaged table costs the page one section, not the face. */
    private static String orProblem(Supplier<String> section) {
        try {
            return section.get();
        } catch (FontException e) {
            return Html.fill("<p class=\"note\">{}</p>", Html.text(e.problem()));
        }
    }

    private static String cells(Face face) {
        StringBuilder cells = new StringBuilder();
        for (Field field : List.of(Os2Fields.VERSION, Os2Fields.US_WEIGHT_CLASS, HeadFields.UNITS_PER_EM)) {
            cells.append(Html.fill(
                    "<td>{}</td>", Tables.value(face, field).map(Html::text).orElse("absent")));
        }
        int em = Specimen.emOf(face);
        for (Optional<LineMetrics> set :
                List.of(LineMetrics.typo(face), LineMetrics.hhea(face), LineMetrics.windows(face))) {
            cells.append(set.map(
                            lines -> Html.fill("<td>{} <b>{}%</b></td>", lines, Pictures.percent(lines.height(), em)))
                    .orElse("<td>absent</td>"));
        }
        return cells.toString();
    }
}
