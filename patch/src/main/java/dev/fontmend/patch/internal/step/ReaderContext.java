package dev.fontmend.patch.internal.step;

import dev.fontmend.FontFile;
import dev.fontmend.edit.Property;
import dev.fontmend.error.FontException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.text.IoProblems;
import dev.fontmend.internal.text.Line;
import dev.fontmend.io.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the readers share while they go through one file. */
public final class ReaderContext {
    private static final int MOST_DOUBTS = 20;

    final FileLookup names;
    private final Limits limits;
    private final Map<String, Property> properties = new HashMap<>();
    private final Map<Path, FontFile> sources = new HashMap<>();
    private final List<String> doubts = new ArrayList<>();
    private int untoldDoubts;
    private Options options = Options.DEFAULTS;

    /** Takes the file's folder. */
    public ReaderContext(Path folder, Limits limits) {
        this.names = new FileLookup(folder);
        this.limits = limits;
    }

    public Limits limits() {
        return limits;
    }

    /** The file itself asks for force. */
    public void force() {
        options = options.forcing();
    }

    Options options() {
        return options;
    }

    public Property property(String name, Line line) {
        return properties.computeIfAbsent(name, first -> line.citing(() -> Property.named(name)));
    }

    /** A font to copy from, whose path starts at the patch's folder. It is read once, however many steps name it. */
    public FontFile source(String name) {
        Path path = names.besidePatch(name);
        return sources.computeIfAbsent(names.identity(path), file -> {
            try {
                return FontFile.read(path, limits);
            } catch (IOException e) {
                throw new InvalidValueException("cannot copy from " + path + ": " + IoProblems.describe(e));
            } catch (FontException e) {
                throw new InvalidValueException("cannot copy from " + path + ": " + e.problem());
            }
        });
    }

    /** Notes something that was read as it stands, but may have been meant otherwise. */
    public void doubt(String text) {
        if (doubts.size() < MOST_DOUBTS) {
            doubts.add(text);
        } else {
            untoldDoubts++;
        }
    }

    public List<String> doubts() {
        List<String> all = new ArrayList<>(doubts);
        if (untoldDoubts > 0) {
            all.add("and " + untoldDoubts + " more of such warnings");
        }
        return List.copyOf(all);
    }
}
