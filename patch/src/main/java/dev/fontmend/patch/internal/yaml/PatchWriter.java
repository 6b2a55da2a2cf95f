package dev.fontmend.patch.internal.yaml;

import dev.fontmend.edit.Property;
import dev.fontmend.table.FieldType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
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

/** Writes assignments as a patch file: flat if one part serves any font, and as steps otherwise. */
public final class PatchWriter {
    /**
     * The assignments for one face.
     *
     * @param file the font that they are limited to, if any
     * @param completesOs2 whether a short OS/2 table must be made whole first
     */
    public record Part(Optional<String> file, OptionalInt face, boolean completesOs2, Map<Property, String> values) {}

    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

    private final List<Event> events = new ArrayList<>();

    private PatchWriter() {}

    public static String write(List<Part> parts, boolean force) {
        PatchWriter out = new PatchWriter();
        out.events.add(new StreamStartEvent());
        out.events.add(new DocumentStartEvent(false, Optional.empty(), Map.of()));
        out.openMap();
        out.plain("fontmend", PatchReader.FORMAT_VERSION);
        if (force) {
            out.plain("force", "true");
        }
        List<Part> filled =
                parts.stream().filter(part -> !part.values().isEmpty()).toList();
        if (filled.size() == 1
                && filled.get(0).file().isEmpty()
                && filled.get(0).face().isEmpty()) {
            out.actions(filled.get(0), false);
        } else if (!filled.isEmpty()) {
            out.steps(filled);
        }
        out.events.addAll(List.of(new MappingEndEvent(), new DocumentEndEvent(false), new StreamEndEvent()));
        return new Present(DumpSettings.builder()
                        .setSplitLines(false)
                        .setIndicatorIndent(2)
                        .setIndentWithIndicator(true)
                        .build())
                .emitToString(out.events.iterator());
    }

    private void steps(List<Part> parts) {
        plain("steps");
        events.add(new SequenceStartEvent(Optional.empty(), Optional.empty(), true, FlowStyle.BLOCK));
        for (Part part : parts) {
            openMap();
            part.file().ifPresent(file -> {
                plain("files");
                scalar(
                        Path.of(file).isAbsolute() || file.matches("(?s)\\.{1,2}[/\\\\].*") ? file : "./" + file,
                        ScalarStyle.DOUBLE_QUOTED);
            });
            part.face().ifPresent(face -> plain("face", Integer.toString(face)));
            actions(part, true);
            events.add(new MappingEndEvent());
        }
        events.add(new SequenceEndEvent());
    }

    private void actions(Part part, boolean nested) {
        if (part.completesOs2()) {
            plain("upgrade", "0");
        }
        if (nested) {
            plain("set");
            openMap();
        }
        part.values().forEach((property, value) -> {
            plain(property.name());
            // Text is quoted, so that other YAML readers take it for text too.
            boolean number = property.field()
                            .filter(field -> field.type() != FieldType.TAG)
                            .isPresent()
                    && NUMBER.matcher(value).matches();
            scalar(value, number ? ScalarStyle.PLAIN : ScalarStyle.DOUBLE_QUOTED);
        });
        if (nested) {
            events.add(new MappingEndEvent());
        }
    }

    private void openMap() {
        events.add(new MappingStartEvent(Optional.empty(), Optional.empty(), true, FlowStyle.BLOCK));
    }

    private void plain(String... words) {
        for (String word : words) {
            scalar(word, ScalarStyle.PLAIN);
        }
    }

    private void scalar(String text, ScalarStyle style) {
        events.add(new ScalarEvent(Optional.empty(), Optional.empty(), new ImplicitTuple(true, true), text, style));
    }
}
