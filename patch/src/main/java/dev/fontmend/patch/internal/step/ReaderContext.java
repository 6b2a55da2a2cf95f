package dev.fontmend.patch.internal.step;

import dev.fontmend.FontFile;
import dev.fontmend.error.FontException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.assign.Registry;
import dev.fontmend.internal.editing.engine.EditOptions;
import dev.fontmend.internal.editing.engine.Target;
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
    private static final int MOST_WARNINGS = 20;

    final FileLookup names;
    private final Limits limits;
    private final Map<String, Target> targets = new HashMap<>();
    private final Map<Path, FontFile> sources = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private int warningsLeftOut;
    private EditOptions options = EditOptions.DEFAULTS;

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

    EditOptions options() {
        return options;
    }

    public Target target(String name, Line line) {
        return targets.computeIfAbsent(name, first -> line.citing(() -> Registry.resolve(name)));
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
    public void warn(String text) {
        if (warnings.size() < MOST_WARNINGS) {
            warnings.add(text);
        } else {
            warningsLeftOut++;
        }
    }

    public List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        if (warningsLeftOut > 0) {
            all.add("and " + warningsLeftOut + " more of such warnings");
        }
        return List.copyOf(all);
    }
}
