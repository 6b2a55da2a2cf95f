package dev.fontmend.css;

import dev.fontmend.Face;
import dev.fontmend.batch.Batch;
import dev.fontmend.batch.FontInput;
import dev.fontmend.error.EditException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.table.NameId;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A family that readers have installed, which a page shows until its web font has arrived. */
public final class Fallback {
    // The advances were measured on the Liberation fonts, which were drawn to have the same ones.

    /** Arial, or Liberation Sans or Arimo in its place. */
    public static final Fallback ARIAL =
            builtIn("Arial", "ArialMT", "Arial-", "Liberation Sans", "Arimo", 0.444405, 0.479044, 0.444405, 0.479044);

    /** Times New Roman, or Liberation Serif or Tinos in its place. */
    public static final Fallback TIMES = builtIn(
            "Times New Roman",
            "TimesNewRomanPSMT",
            "TimesNewRomanPS-",
            "Liberation Serif",
            "Tinos",
            0.403861,
            0.429335,
            0.404503,
            0.414889);

    /** Courier New, or Liberation Mono or Cousine in its place. */
    public static final Fallback COURIER = builtIn(
            "Courier New",
            "CourierNewPSMT",
            "CourierNewPS-",
            "Liberation Mono",
            "Cousine",
            0.600098,
            0.600098,
            0.600098,
            0.600098);

    /** From this weight on, a browser takes text to be bold. */
    private static final int BOLD_FROM = 600;

    /**
     * One installed face.
     *
     * @param names its full and PostScript names, and those of faces with the same advances
     * @param advance as in {@link TextSize}
     */
    record Local(List<String> names, double weight, boolean italic, double advance) {}

    private final List<Local> faces;

    private Fallback(List<Local> faces) {
        this.faces = List.copyOf(faces);
    }

    /** The advances are those of the regular, bold, italic and bold italic faces. */
    private static Fallback builtIn(
            String family, String regular, String prefix, String liberation, String chromeOs, double... advances) {
        List<String> styles = List.of("", " Bold", " Italic", " Bold Italic");
        List<Local> faces = new ArrayList<>();
        for (int i = 0; i < styles.size(); i++) {
            String style = styles.get(i);
            String postScript = style.isEmpty() ? regular : prefix + style.replace(" ", "") + "MT";
            faces.add(new Local(
                    List.of(family + style, postScript, liberation + style, chromeOs + style),
                    style.contains("Bold") ? 700 : 400,
                    style.contains("Italic"),
                    advances[i]));
        }
        return new Fallback(faces);
    }

    /**
     * The fallback that a user has named. {@code arial}, {@code times} and {@code courier}, in any letter case, stand
     * for the constants of this class. Any other text is the path of a font file or a folder of fonts, which is read.
     *
     * @param base the folder that a relative path starts from
     * @throws InvalidValueException if the text is none of those names, and no font lies at that path
     * @throws EditException as {@link #of} does
     */
    public static Fallback read(String nameOrPath, Path base) throws IOException {
        Fallback builtIn =
                Map.of("arial", ARIAL, "times", TIMES, "courier", COURIER).get(nameOrPath.toLowerCase(Locale.ROOT));
        if (builtIn != null) {
            return builtIn;
        }
        if (!Files.exists(base.resolve(nameOrPath))) {
            throw new InvalidValueException("the fallback " + Escapes.quoted(nameOrPath)
                    + " is none of arial, times and courier, and there is no such file or folder");
        }
        List<Face> faces = new ArrayList<>();
        for (FontInput font : Batch.of(base.resolve(nameOrPath)).inputs()) {
            faces.addAll(font.read().faces());
        }
        return of(faces);
    }

    /**
     * A fallback for any other installed family, measured on these faces of it. Each web font falls back on the face
     * that is nearest to it in slope and weight.
     *
     * @throws EditException if a face lacks one of the letters a to z, or has neither a full nor a PostScript name
     * @throws InvalidValueException if there is no face
     */
    public static Fallback of(List<Face> faces) {
        if (faces.isEmpty()) {
            throw new InvalidValueException("a fallback needs at least one face");
        }
        return new Fallback(faces.stream().map(Fallback::measured).toList());
    }

    private static Local measured(Face face) {
        List<String> names = Stream.of(NameId.FULL_NAME, NameId.POSTSCRIPT_NAME)
                .flatMap(id -> Tables.english(face, id).stream())
                .distinct()
                .toList();
        Optional<TextSize> size = TextSize.of(face, Map.of());
        if (names.isEmpty() || size.isEmpty()) {
            EditException unfit = new EditException("the font cannot be a fallback, since "
                    + (names.isEmpty() ? "it has no name that a browser could find it by" : TextSize.LACK));
            throw face.file().map(unfit::in).orElse(unfit);
        }
        return new Local(
                names,
                face.identity().weightClass(),
                Descriptors.of(face).get(0).italic(),
                size.get().advance());
    }

    Local nearest(double weight, boolean italic) {
        return Collections.min(
                faces,
                Comparator.comparing((Local face) -> face.italic != italic)
                        .thenComparing(face -> (face.weight >= BOLD_FROM) != (weight >= BOLD_FROM))
                        .thenComparingDouble(face -> Math.abs(face.weight - weight)));
    }
}
