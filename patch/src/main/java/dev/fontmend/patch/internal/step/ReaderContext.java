package dev.fontmend.patch.internal.step;

import dev.fontmend.FontFile;
import dev.fontmend.error.FontException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.assign.Registry;
import dev.fontmend.internal.editing.assign.Variables;
import dev.fontmend.internal.editing.engine.EditOptions;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.text.IoProblems;
import dev.fontmend.internal.text.Line;
import dev.fontmend.io.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the readers share while they go through one file. */
public final class ReaderContext {
    private static final int MOST_WARNINGS = 20;

    final FileLookup names;
    private final Limits limits;
    private final Map<String, Target> targets = new HashMap<>();
    private final Map<Path, FontFile> sources = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private int warningsLeftOut;
    private EditOptions options = EditOptions.DEFAULTS;
    private Variables parameters = Variables.NONE;
    private List<String> acceptedRules = List.of();
    private Optional<List<StepAction>> leftovers = Optional.empty();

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

    public void declare(Variables declared) {
        parameters = declared;
    }

    public Variables parameters() {
        return parameters;
    }

    /** The file asks for no warnings of these rules. */
    public void accept(List<String> rules) {
        acceptedRules = rules;
    }

    public List<String> acceptedRules() {
        return acceptedRules;
    }

    /** The file is ttx, and these actions after its merge would make its tables replace the font's. */
    public void canReplace(List<StepAction> removals) {
        leftovers = Optional.of(removals);
    }

    public Optional<List<StepAction>> leftovers() {
        return leftovers;
    }

    /** The fonts that have been read to copy from. */
    public List<Path> sourcePaths() {
        return List.copyOf(sources.keySet());
    }

    EditOptions options() {
        return options;
    }

    public Target target(String name, Line line) {
        return targets.computeIfAbsent(name, first -> line.citing(() -> Registry.resolve(name)));
    }

    /** The path of a font to copy from, which starts at the patch's folder. */
    public Path pathOf(String name) {
        return names.besidePatch(name);
    }

    /** A font to copy from. It is read once, however many steps name it. */
    public FontFile source(String name) {
        Path path = pathOf(name);
        return sources.computeIfAbsent(names.identity(path), file -> read(path));
    }

    /** Reads a font to copy from, and does not keep it. Unlike the other methods, it may be called by any thread. */
    public FontFile read(Path path) {
        try {
            return FontFile.read(path, limits);
        } catch (IOException e) {
            throw new InvalidValueException("cannot copy from " + path + ": " + IoProblems.describe(e));
        } catch (FontException e) {
            throw new InvalidValueException("cannot copy from " + path + ": " + e.problem());
        }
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
