package dev.fontmend.patch.internal.yaml;

import dev.fontmend.edit.Property;
import dev.fontmend.internal.editing.assign.Dumps;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.yaml.Node;
import dev.fontmend.internal.yaml.TreeReader;
import dev.fontmend.io.Limits;
import dev.fontmend.table.FieldType;
import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Present;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.events.DocumentEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ImplicitTuple;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.events.StreamEndEvent;
import org.snakeyaml.engine.v2.events.StreamStartEvent;

/** The pieces of a patch file, each of which is whole lines. */
public final class PatchText {
    public static final String STEPS = "steps:\n";

    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
    private static final DumpSettings SETTINGS = DumpSettings.builder()
            .setSplitLines(false)
            .setIndicatorIndent(2)
            .setIndentWithIndicator(true)
            .build();

    /**
     * The assignments for one face.
     *
     * @param file the font that they are limited to, if any
     * @param completesOs2 whether a short OS/2 table must be made whole first
     * @param glyphs the fingerprint of the only font that is to get the values that are
     *     {@linkplain Dumps#isOwn its own}; null for any
     */
    public record Part(
            @Nullable String file,
            OptionalInt face,
            boolean completesOs2,
            Map<Property, String> values,
            @Nullable String glyphs) {}

    private final List<Event> events = new ArrayList<>();

    private PatchText() {
        events.add(new StreamStartEvent());
        events.add(new DocumentStartEvent(false, Optional.empty(), Map.of()));
        openMap(FlowStyle.BLOCK);
    }

    public static String head(boolean force) {
        return "fontmend: " + PatchReader.FORMAT_VERSION + "\n" + (force ? "force: true\n" : "");
    }

    public static String flat(Part part) {
        PatchText out = new PatchText();
        out.actions(part, false);
        return out.end();
    }

    /** One item of the list under {@link #STEPS}. */
    public static String step(Part part) {
        PatchText out = new PatchText();
        out.plain("steps");
        out.openList(FlowStyle.BLOCK);
        out.openMap(FlowStyle.BLOCK);
        String file = part.file();
        if (file != null) {
            out.plain("files");
            out.scalar(new File(file).isAbsolute() || file.matches("(?s)\\.{1,2}[/\\\\].*") ? file : "./" + file, true);
        }
        part.face().ifPresent(face -> out.plain("face", Integer.toString(face)));
        out.actions(part, true);
        out.events.addAll(List.of(new MappingEndEvent(), new SequenceEndEvent()));
        return out.end().substring(STEPS.length());
    }

    private String end() {
        events.addAll(List.of(new MappingEndEvent(), new DocumentEndEvent(false), new StreamEndEvent()));
        // The emitter leaves characters raw that reorder a line, such as U+202E. They occur only in double quotes,
        // where YAML reads an escape.
        return Stream.of(new Present(SETTINGS).emitToString(events.iterator()).split("\n", -1))
                .map(Escapes::controls)
                .collect(Collectors.joining("\n"));
    }

    private void actions(Part part, boolean nested) {
        if (part.completesOs2()) {
            plain("upgrade", "0");
        }
        String glyphs = part.glyphs();
        Map<Property, String> common = new LinkedHashMap<>();
        Map<Property, String> own = new LinkedHashMap<>();
        // A name that follows the lists is one that they would orphan.
        Map<Property, String> late = new LinkedHashMap<>();
        part.values().forEach((property, value) -> {
            boolean isOwn = glyphs != null && Dumps.isOwn(property.group());
            (isOwn ? own : own.keySet().stream().anyMatch(Property::isStructured) ? late : common).put(property, value);
        });
        if (nested && !common.isEmpty()) {
            plain("set");
            openMap(FlowStyle.BLOCK);
            common.forEach(this::assignment);
            events.add(new MappingEndEvent());
        } else {
            common.forEach(this::assignment);
        }
        if (glyphs != null && !own.isEmpty()) {
            plain("own");
            openMap(FlowStyle.BLOCK);
            plain("glyphs");
            scalar(glyphs, true);
            own.forEach(this::assignment);
            events.add(new MappingEndEvent());
        }
        late.forEach(this::assignment);
    }

    private void assignment(Property property, String value) {
        plain(property.name());
        if (property.isStructured() && (value.startsWith("[") || value.startsWith("{"))) {
            tree(TreeReader.read(value, property.name(), Limits.defaults().maxPatchDepth()), false);
        } else {
            // Text is quoted, so that other YAML readers take it for text too.
            boolean isTag = property.field()
                    .filter(field -> field.type() == FieldType.TAG)
                    .isPresent();
            scalar(
                    value,
                    isTag
                            || property.field().isEmpty()
                            || !NUMBER.matcher(value).matches());
        }
    }

    /** An item of a list stands on one line, unless it has a list of its own. */
    private void tree(Node node, boolean isItem) {
        FlowStyle style = isItem && !hasList(node) ? FlowStyle.FLOW : FlowStyle.BLOCK;
        if (node instanceof Node.Items list) {
            boolean isPlain = list.values().stream().allMatch(Node.Text.class::isInstance);
            openList(isPlain ? FlowStyle.FLOW : style);
            list.values().forEach(item -> tree(item, true));
            events.add(new SequenceEndEvent());
        } else if (node instanceof Node.Entries map) {
            openMap(style);
            for (Node.Entry entry : map.values()) {
                plain(entry.key());
                tree(entry.value(), false);
            }
            events.add(new MappingEndEvent());
        } else if (node instanceof Node.Text text) {
            scalar(text.value(), text.form() == Node.Form.QUOTED);
        }
    }

    private static boolean hasList(Node node) {
        return node instanceof Node.Entries map
                && map.values().stream().anyMatch(entry -> entry.value() instanceof Node.Items);
    }

    private void openMap(FlowStyle style) {
        events.add(new MappingStartEvent(Optional.empty(), Optional.empty(), true, style));
    }

    private void openList(FlowStyle style) {
        events.add(new SequenceStartEvent(Optional.empty(), Optional.empty(), true, style));
    }

    private void plain(String... words) {
        for (String word : words) {
            scalar(word, false);
        }
    }

    private void scalar(String text, boolean quoted) {
        events.add(new ScalarEvent(
                Optional.empty(),
                Optional.empty(),
                new ImplicitTuple(true, true),
                text,
                quoted ? ScalarStyle.DOUBLE_QUOTED : ScalarStyle.PLAIN));
    }
}
