package dev.fontmend.cli.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.fontmend.Value;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One JSON array, printed as its objects arrive. It is pure ASCII, so no locale or terminal can garble it. */
public final class JsonArray {
    private final Terminal terminal;
    private final StringWriter pending = new StringWriter();
    private final JsonGenerator json;

    public JsonArray(Terminal terminal) {
        this(terminal, true);
    }

    /** Prints one object in the same style, with no array around it. */
    public static void printAlone(Map<String, Object> object, Terminal terminal) {
        JsonArray output = new JsonArray(terminal, false);
        output.add(object);
        output.end();
    }

    private JsonArray(Terminal terminal, boolean opensArray) {
        this.terminal = terminal;
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("")
                .withObjectEmptySeparator("");
        try {
            json = JsonFactory.builder()
                    .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                    .build()
                    .createGenerator(pending);
            json.setPrettyPrinter(
                    new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
            if (opensArray) {
                json.writeStartArray();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An object from keys and values in turn. Values are text, numbers, lists, maps, optionals and {@link Value}s. */
    public static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            object.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return object;
    }

    public void add(Map<String, Object> object) {
        try {
            write(object);
            json.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        terminal.print(pending.toString());
        pending.getBuffer().setLength(0);
    }

    public void end() {
        try {
            json.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        terminal.print(pending + "\n");
    }

    private void write(@Nullable Object item) throws IOException {
        if (item instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                json.writeFieldName(entry.getKey().toString());
                write(entry.getValue());
            }
            json.writeEndObject();
        } else if (item instanceof List<?> list) {
            json.writeStartArray();
            for (Object element : list) {
                write(element);
            }
            json.writeEndArray();
        } else if (item instanceof Optional<?> optional) {
            write(optional.orElse(null));
        } else if (item instanceof Value value) {
            write(value.toPlain());
        } else {
            json.writeObject(item);
        }
    }
}
