package dev.fontmend.css;

import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** States each problem once, with the files that have it, since a whole family usually shares one. */
final class Warnings {
    private final SortedMap<String, SortedSet<String>> pathsByProblem = new TreeMap<>();

    void add(String path, String problem) {
        pathsByProblem.computeIfAbsent(problem, first -> new TreeSet<>()).add(path);
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        pathsByProblem.forEach(
                (problem, paths) -> lines.add(Escapes.controls(Spelling.some(List.copyOf(paths)) + ": " + problem)));
        return lines;
    }
}
