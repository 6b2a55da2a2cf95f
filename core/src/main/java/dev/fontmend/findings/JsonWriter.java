package dev.fontmend.findings;

import dev.fontmend.check.Finding;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** One JSON array, with an object for each finding. Its keys are listed in docs/commands.md. */
final class JsonWriter implements FormatWriter {
    private final Appendable out;
    private final JsonText.Array array;

    JsonWriter(Appendable out) {
        this.out = out;
        this.array = new JsonText.Array(out, "");
    }

    @Override
    public void add(Location location, List<Finding> findings) throws IOException {
        for (Finding finding : findings) {
            Map<String, Object> object = JsonText.object("file", location.name(), "face", location.face());
            finding.toMap().forEach(object::putIfAbsent);
            array.add(object);
        }
    }

    @Override
    public void finish() throws IOException {
        array.end();
        out.append('\n');
    }
}
