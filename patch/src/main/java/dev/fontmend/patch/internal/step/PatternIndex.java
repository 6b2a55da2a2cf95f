package dev.fontmend.patch.internal.step;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * Finds the patterns that match a font without trying them all, since a patch may have one for each of thousands. Each
 * is filed under the file that it means, or else under the rarest piece of literal text in it.
 */
final class PatternIndex {
    /** A pattern, and the position of its step. */
    record Filed(FilePattern pattern, int step) {}

    private final FileLookup names;
    private final Map<Path, List<Filed>> byFile = new HashMap<>();
    private final NavigableMap<String, List<Filed>> byLiteral = new TreeMap<>();

    PatternIndex(List<Step> steps, FileLookup names) {
        this.names = names;
        Map<String, Integer> uses = new HashMap<>();
        List<Filed> loose = new ArrayList<>();
        for (int step = 0; step < steps.size(); step++) {
            for (FilePattern pattern : steps.get(step).files()) {
                if (pattern.exact != null) {
                    byFile.computeIfAbsent(pattern.exact, file -> new ArrayList<>())
                            .add(new Filed(pattern, step));
                } else {
                    loose.add(new Filed(pattern, step));
                    pattern.literals().forEach(literal -> uses.merge(literal, 1, Integer::sum));
                }
            }
        }
        Comparator<String> rarity = Comparator.<String>comparingInt(literal -> uses.getOrDefault(literal, 0))
                .thenComparingInt(literal -> -literal.length());
        for (Filed filed : loose) {
            String rarest = filed.pattern.literals().stream().min(rarity).orElse("");
            byLiteral.computeIfAbsent(rarest, literal -> new ArrayList<>()).add(filed);
        }
    }

    List<Filed> matching(Path font) {
        List<Filed> found = new ArrayList<>();
        if (!byFile.isEmpty()) {
            found.addAll(byFile.getOrDefault(names.identity(font), List.of()));
        }
        if (!byLiteral.isEmpty()) {
            String path =
                    FileLookup.comparable(font.toAbsolutePath().normalize().toString());
            for (String literal : literalsIn(path)) {
                byLiteral.getOrDefault(literal, List.of()).stream()
                        .filter(filed -> filed.pattern.matchesEndOf(path))
                        .forEach(found::add);
            }
        }
        return found;
    }

    /** Any key that a text starts with sorts before it, and is also the start of the nearest key before it. */
    private Set<String> literalsIn(String path) {
        Set<String> found = new HashSet<>(Set.of(""));
        for (int start = 0; start < path.length(); start++) {
            String rest = path.substring(start);
            for (String key = byLiteral.floorKey(rest);
                    key != null && !rest.isEmpty();
                    key = byLiteral.floorKey(rest)) {
                int common = 0;
                while (common < key.length() && common < rest.length() && key.charAt(common) == rest.charAt(common)) {
                    common++;
                }
                if (common > 0 && common == key.length()) {
                    found.add(key);
                    common--;
                }
                rest = rest.substring(0, common);
            }
        }
        return found;
    }
}
