package dev.fontmend.internal.editing.naming;

import dev.fontmend.Face;
import dev.fontmend.error.EditException;
import dev.fontmend.error.FontFormatException;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.face.AxisTables;
import dev.fontmend.internal.face.NameTexts;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.format.variation.DesignSpace;
import dev.fontmend.internal.identity.Classes;
import dev.fontmend.internal.identity.StyleName;
import dev.fontmend.internal.identity.Word;
import dev.fontmend.internal.spec.StyleWord;
import dev.fontmend.internal.text.Escapes;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** What the axes and instances of a face have to say about its names. A static face has none. */
final class VariableFace {
    private static final int FIRST_OWN_ID = 256;

    private final Face face;
    private final DesignSpace space;

    VariableFace(Face face) {
        this.face = face;
        this.space = spaceOf(face);
    }

    private static DesignSpace spaceOf(Face face) {
        try {
            return AxisTables.space(face).orElse(DesignSpace.NONE);
        } catch (FontFormatException readByNobody) {
            return DesignSpace.NONE;
        }
    }

    boolean exists() {
        return !space.axes().isEmpty();
    }

    boolean hasAxis(String tag) {
        return space.axis(tag).isPresent();
    }

    /** Whether a word of style belongs to an axis, so that only some instances have it. */
    boolean varies(Word word) {
        if (word.is(StyleWord.Kind.SLOPE)) {
            return hasAxis("ital") || hasAxis("slnt");
        }
        return word.is(StyleWord.Kind.WEIGHT)
                || (word.is(StyleWord.Kind.WIDTH) && hasAxis("wdth"))
                || (word.is(StyleWord.Kind.SIZE) && hasAxis("opsz"))
                || (word.term() == null
                        && !List.of("wght", "wdth", "ital", "slnt").containsAll(space.tags()));
    }

    /**
     * Whether the default instance has another name than this style. In an italic file, its name may leave out Italic.
     */
    boolean needsNewDefault(StyleName style) {
        return space.defaultInstance()
                .map(instance ->
                        StyleName.of(Tables.english(face, instance.nameId()).orElse("")))
                .filter(name -> !name.toString()
                                .equals(style.without(StyleWord.Kind.SLOPE).toString())
                        || !style.isItalic())
                .isPresent();
    }

    /** The name IDs that hold nothing but the PostScript names of instances. */
    Set<Integer> postScriptNameIds() {
        return new TreeSet<>(space.postScriptNameIds()).tailSet(FIRST_OWN_ID);
    }

    /** Whether the default instance can have this style. If not, it is refused unless forced. */
    boolean admits(StyleName style, String family, Draft draft) {
        Optional<String> conflict = conflict(style, family);
        if (conflict.isPresent()) {
            draft.refuseUnlessForced(
                    new EditException("the style of a variable font is that of its default instance, and "
                            + conflict.get() + "; styleName=auto takes the default's own"));
        }
        return conflict.isEmpty();
    }

    private Optional<String> conflict(StyleName style, String family) {
        Optional<StyleWord> word = Classes.WEIGHT.wordOf(style, family);
        int weight = face.identity().weightClass();
        if (hasAxis("wght") && word.isPresent() && !StyleName.fits(word.get(), weight)) {
            return Optional.of("that has the weight " + weight + ", which is not " + Escapes.quoted(style.toString()));
        }
        NameTexts names = new NameTexts(face);
        for (DesignSpace.Instance instance : space.instances()) {
            String name = names.text(instance.nameId());
            if (!instance.coordinates().equals(space.defaults())
                    && !name.isEmpty()
                    && StyleName.of(name).meanings().equals(style.meanings())) {
                return Optional.of("another instance is called " + Escapes.quoted(name));
            }
        }
        return Optional.empty();
    }
}
