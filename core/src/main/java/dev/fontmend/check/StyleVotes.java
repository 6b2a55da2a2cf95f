package dev.fontmend.check;

import dev.fontmend.Face;
import dev.fontmend.internal.face.AxisTables;
import dev.fontmend.internal.face.LinkedStyle;
import dev.fontmend.internal.face.NameTexts;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.identity.StyleName;
import dev.fontmend.internal.identity.Word;
import dev.fontmend.internal.spec.StyleWord;
import dev.fontmend.table.Os2Fields;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Settles a quarrel between a static face's names and its weight class. The names have one vote together, since one
 * tool writes them all. An instancer, for example, sets the class and STAT of a bold and leaves the names of the
 * regular.
 */
final class StyleVotes {
    private StyleVotes() {}

    /**
     * Whether STAT, the bold bits or the file's name side with the weight class, and more of them than with the names.
     */
    static boolean isClassRight(Face face) {
        StyleName named = StyleName.of(face.identity().style());
        int weight = Tables.getOr(face, Os2Fields.US_WEIGHT_CLASS, 0);
        int lead = 0;
        for (Optional<StyleWord> witness : List.of(byStat(face), byBits(face, named), byFileName(face))) {
            if (witness.isPresent()) {
                lead += StyleName.fits(witness.get(), weight) ? 1 : 0;
                lead -= witness.get() == named.only(StyleWord.Kind.WEIGHT).orElse(StyleWord.REGULAR) ? 1 : 0;
            }
        }
        return lead > 0;
    }

    /** The assignment that names the face after its weight class; none if its names already suit the class. */
    static List<String> renaming(Face face) {
        int weight = Tables.getOr(face, Os2Fields.US_WEIGHT_CLASS, 0);
        if (face.tags().contains(Tag.FVAR) || face.identity().weightClass() == weight) {
            return List.of();
        }
        StyleName rest =
                StyleName.of(face.identity().style()).without(StyleWord.REGULAR).without(StyleWord.Kind.WEIGHT);
        return Stream.of(byStat(face), byFileName(face), StyleName.wordFor(StyleWord.Kind.WEIGHT, weight))
                .flatMap(Optional::stream)
                .filter(word -> StyleName.fits(word, weight))
                .findFirst()
                .map(word -> List.of("styleName="
                        + rest.without(StyleWord.Kind.SLOPE)
                                .plus(new StyleName(List.of(Word.of(word))))
                                .plus(rest.slope())
                                .tidied()))
                .orElse(List.of());
    }

    private static Optional<StyleWord> byStat(Face face) {
        NameTexts names = new NameTexts(face);
        List<String> said = AxisTables.soundAttributes(face).stream()
                .filter(StatRules::describesOneFace)
                .flatMap(stat -> stat.valuesAt(Map.of()).stream())
                .map(value -> names.text(value.nameId()))
                .toList();
        return StyleName.of(String.join(" ", said)).without(StyleWord.REGULAR).only(StyleWord.Kind.WEIGHT);
    }

    /** Bits that agree with the names were written with them, and have no vote of their own. */
    private static Optional<StyleWord> byBits(Face face, StyleName named) {
        return Optional.of(StyleWord.BOLD)
                .filter(bold -> !named.hasWeight() && LinkedStyle.byBits(face).isBold());
    }

    /** The weight in a name such as {@code Acme-SemiBoldItalic.ttf}. */
    private static Optional<StyleWord> byFileName(Face face) {
        return face.file()
                .filter(file -> !face.isInCollection())
                .map(file -> file.replaceFirst("\\.[^./\\\\]*$", ""))
                .map(file -> file.substring(Stream.of('-', '_', '/', '\\')
                                .mapToInt(file::lastIndexOf)
                                .max()
                                .orElseThrow()
                        + 1))
                .flatMap(style -> StyleName.of(style).without(StyleWord.REGULAR).only(StyleWord.Kind.WEIGHT));
    }
}
