package dev.fontmend.plugin.internal;

import dev.fontmend.Edit;
import dev.fontmend.Edited;
import dev.fontmend.batch.Batch;
import dev.fontmend.check.Checker;
import dev.fontmend.edit.Assignments;
import dev.fontmend.edit.Os2Upgrade;
import dev.fontmend.error.FontException;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.IoProblems;
import dev.fontmend.io.Limits;
import dev.fontmend.patch.Patch;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The parameters that change a font. They upgrade, apply the patch file, assign, and then fix. */
public final class Edits {
    public @Nullable String upgradeTo;
    public List<String> keep = List.of();
    public @Nullable File patchFile;
    public Map<String, String> params = Map.of();
    public boolean replace;
    public List<String> assignments = List.of();
    public boolean fix;
    public List<String> advice = List.of();
    public List<String> onlyFixes = List.of();
    public List<String> skipFixes = List.of();
    public List<String> accept = List.of();
    public boolean upgrade;
    public boolean force;
    public @Nullable String outputTimestamp;

    boolean isEmpty() {
        return upgradeTo == null && patchFile == null && assignments.isEmpty() && !fix && advice.isEmpty();
    }

    Edit toEdit(List<Path> fonts, BuildLog log) {
        if (patchFile == null && (replace || !params.isEmpty())) {
            throw new BuildFailure("params and replace are for a patch; name it in patchFile");
        }
        Optional<Instant> now = now();
        Edit edit = Edited::unchanged;
        if (upgradeTo != null) {
            Os2Upgrade raise = Os2Upgrade.parse(upgradeTo).keepingNamed(keep);
            edit = force ? raise.forcing() : raise;
        }
        if (patchFile != null) {
            Patch patch = read(patchFile);
            patch.warnings(fonts).forEach(log.warn());
            patch = replace ? patch.replacingTables() : patch;
            patch = now.isPresent() ? patch.withNow(now.get()) : patch;
            patch = force ? patch.forcing() : patch;
            edit = edit.andThen(upgrade ? patch.upgrading() : patch);
        }
        Assignments inline =
                Assignments.of(assignments.stream().filter(Objects::nonNull).toArray(String[]::new));
        inline = now.isPresent() ? inline.withNow(now.get()) : inline;
        inline = force ? inline.forcing() : inline;
        edit = edit.andThen(upgrade ? inline.upgrading() : inline);
        if (fix || !advice.isEmpty()) {
            edit = edit.andThen(
                    CheckStep.checker(onlyFixes, skipFixes).takingAdvice(advice).fix());
        }
        return accept.isEmpty() ? edit : Checker.all().skipping(accept).reviewing(edit);
    }

    /**
     * The files that the patch takes values from. A patch that cannot be read has none, and fails once it is applied.
     */
    public List<Path> sourcesOfPatch(File fontFolder) {
        if (patchFile == null) {
            return List.of();
        }
        List<Path> fonts = Batch.of(fontFolder.toPath()).inputs().stream()
                .flatMap(font -> font.path().stream())
                .toList();
        try {
            return read(patchFile).sources(fonts);
        } catch (BuildFailure | FontException unreadable) {
            return List.of();
        }
    }

    private Patch read(File file) {
        // Maven gives null for an empty element.
        Map<String, String> values = new HashMap<>(params);
        values.replaceAll((name, value) -> Objects.toString(value, ""));
        try {
            return Patch.read(file.toPath(), Limits.defaults(), values);
        } catch (IOException e) {
            throw new BuildFailure(file + ": " + IoProblems.describe(e), e);
        }
    }

    /** By Maven's convention, a single character switches an inherited timestamp off. */
    private Optional<Instant> now() {
        if (outputTimestamp == null || outputTimestamp.length() < 2) {
            return Optional.empty();
        }
        try {
            return Optional.of(
                    outputTimestamp.matches("\\d{1,11}")
                            ? Instant.ofEpochSecond(Long.parseLong(outputTimestamp))
                            : OffsetDateTime.parse(outputTimestamp).toInstant());
        } catch (DateTimeParseException e) {
            throw new BuildFailure(
                    "outputTimestamp is " + Escapes.quoted(outputTimestamp)
                            + ", which is neither an ISO time nor a number of seconds",
                    e);
        }
    }
}
