package dev.fontmend.internal.face;

import static dev.fontmend.internal.face.RegisteredAxes.ITALIC;
import static dev.fontmend.internal.face.RegisteredAxes.WEIGHT;
import static dev.fontmend.internal.face.RegisteredAxes.WIDTH;

import dev.fontmend.Face;
import dev.fontmend.Identity;
import dev.fontmend.internal.format.variation.DesignSpace;
import dev.fontmend.internal.identity.StyleName;
import dev.fontmend.internal.spec.StyleWord.Kind;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The styles that one face offers: its named instances, or its own style if it has none. */
public final class FaceStyles {
    /** Whether the styles slope. */
    public enum Slope {
        UPRIGHT,
        ITALIC,
        BOTH
    }

    public final DesignSpace space;
    public final List<NamedStyle> styles;
    public final Identity identity;

    public FaceStyles(Face face) {
        this.space = AxisTables.space(face).orElse(DesignSpace.NONE);
        this.identity = face.identity();
        NameTexts names = new NameTexts(face);
        this.styles = space.instances().isEmpty()
                ? List.of(NamedStyle.of(identity.style(), space.location(space.defaults())))
                : space.instances().stream()
                        .map(instance ->
                                NamedStyle.of(names.text(instance.nameId()), space.location(instance.coordinates())))
                        .toList();
    }

    public boolean saysSlope() {
        return styles.stream().anyMatch(style -> style.has(Kind.SLOPE));
    }

    public Slope slope() {
        if (space.axis(ITALIC).filter(axis -> axis.minimum() < axis.maximum()).isPresent()) {
            return Slope.BOTH;
        }
        if (saysSlope()) {
            return styles.stream().allMatch(style -> style.has(Kind.SLOPE)) ? Slope.ITALIC : Slope.BOTH;
        }
        // The instances of an italic file are often named without Italic, so the file's own slope decides.
        return identity.italic().orElse(StyleName.of(identity.style()).isItalic()) ? Slope.ITALIC : Slope.UPRIGHT;
    }

    /**
     * The axes on which this face differs from a normal one, such as ital for an italic. The other faces of its family
     * then need a value on those axes too.
     */
    public Set<String> distinctions() {
        Set<String> tags = new HashSet<>(space.tags());
        if (slope() == Slope.ITALIC) {
            tags.add(ITALIC);
        }
        if (styles.stream().allMatch(style -> style.has(Kind.WIDTH))) {
            tags.add(WIDTH);
        }
        if (space.axes().isEmpty() || styles.stream().allMatch(style -> style.has(Kind.WEIGHT))) {
            tags.add(WEIGHT);
        }
        tags.retainAll(Set.of(WEIGHT, WIDTH, ITALIC));
        return tags;
    }
}
