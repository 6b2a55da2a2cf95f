package dev.fontmend.findings;

import static java.util.Objects.requireNonNullElse;

import dev.fontmend.check.Checker;
import dev.fontmend.check.Finding;
import dev.fontmend.check.Rule;
import dev.fontmend.internal.text.Line;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Compares one run with the findings that a team has accepted. */
final class Baseline {
    private final Path path;
    private final Path folder;
    private final boolean isUpdated;
    private final Map<BaselineEntry, Line> stored;
    private final Map<Object, BaselineEntry> storedByKey = new HashMap<>();

    /** The built-in rules that this run leaves out. */
    private final Set<String> skippedRules = new HashSet<>();

    private final Set<String> familyRules = new HashSet<>();
    private final Set<List<Object>> checkedFaces = new HashSet<>();
    private final Set<BaselineEntry> accepted = new LinkedHashSet<>();

    /** If it is to be updated, it accepts every finding, and its file need not exist yet. */
    Baseline(Path path, boolean isUpdated, Checker checker) throws IOException {
        this.path = path;
        Path absolute = path.toAbsolutePath().normalize();
        this.folder = requireNonNullElse(absolute.getParent(), absolute);
        this.isUpdated = isUpdated;
        boolean isNew = isUpdated && (!Files.exists(path) || (Files.isRegularFile(path) && Files.size(path) == 0));
        this.stored = isNew ? Map.of() : BaselineFile.read(path);
        stored.keySet().forEach(entry -> entry.keys().forEach(key -> storedByKey.put(key, entry)));
        Checker.all().rules().stream().map(Rule::name).forEach(skippedRules::add);
        checker.rules().stream().map(Rule::name).forEach(skippedRules::remove);
        checker.rules().stream().filter(Rule::isAboutFamily).map(Rule::name).forEach(familyRules::add);
    }

    void checked(Location location) {
        checkedFaces.add(List.of(pathOf(location), location.face().orElse(0)));
    }

    /**
     * Whether a finding is left out.
     *
     * @param isWanted whether it passed the run's filters. An update adds no entry for a finding that the run would not
     *     show
     */
    boolean accepts(Location location, Finding finding, boolean isWanted) {
        BaselineEntry entry = new BaselineEntry(
                pathOf(location),
                location.face().orElse(0),
                finding.rule().name(),
                finding.field(),
                finding.id(),
                finding.problem(),
                "");
        BaselineEntry known = entry.keys().stream()
                .map(storedByKey::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (known == null && !(isUpdated && isWanted)) {
            return false;
        }
        accepted.add(known == null ? entry : entry.withReason(known.reason()));
        return true;
    }

    /** On Windows, a file on another drive has no relative path. */
    private String pathOf(Location location) {
        return location.file()
                .map(file -> Objects.equals(file.getRoot(), folder.getRoot()) ? folder.relativize(file) : file)
                .map(Location::withSlashes)
                .orElse(location.name());
    }

    /**
     * A run says nothing about a font that still exists and that it did not check, or about a rule that it skipped. A
     * run over one face, as in a hook for changed files, has in effect skipped the family rules.
     */
    private boolean isJudged(BaselineEntry entry) {
        File file = new File(entry.file());
        boolean isSkipped =
                skippedRules.contains(entry.rule()) || (checkedFaces.size() == 1 && familyRules.contains(entry.rule()));
        return checkedFaces.contains(List.of(entry.file(), entry.face()))
                ? !isSkipped
                : !(file.isAbsolute() ? file : new File(folder.toFile(), entry.file())).exists();
    }

    /** A sentence for each stored entry whose finding no longer occurs. */
    List<String> staleEntries() {
        Set<Object> found = new HashSet<>();
        accepted.forEach(entry -> found.addAll(entry.keys()));
        List<String> stale = new ArrayList<>();
        stored.forEach((entry, line) -> {
            if (entry.keys().stream().noneMatch(found::contains) && isJudged(entry)) {
                stale.add(line + ": " + entry + " no longer occurs");
            }
        });
        return stale;
    }

    void finish() throws IOException {
        if (isUpdated) {
            Set<BaselineEntry> entries = new HashSet<>(accepted);
            stored.keySet().stream().filter(entry -> !isJudged(entry)).forEach(entries::add);
            BaselineFile.write(path, entries);
        }
    }
}
