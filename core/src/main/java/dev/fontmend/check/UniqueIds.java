package dev.fontmend.check;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Sees to it that no two findings of a run have the same {@link Finding#id}. */
final class UniqueIds {
    private UniqueIds() {}

    static void give(List<Advisor.Result> results) {
        Map<String, List<Advisor.Result>> copies = new HashMap<>();
        results.forEach(result -> copies.computeIfAbsent(result.place.identity(), none -> new ArrayList<>())
                .add(result));
        for (List<Advisor.Result> same : copies.values()) {
            List<String> folders = same.size() == 1
                    ? List.of("")
                    : distinctFolders(same.stream().map(result -> result.place).toList());
            for (int i = 0; i < same.size(); i++) {
                same.get(i).findings =
                        numbered(same.get(i).findings, same.get(i).place.inFolder(folders.get(i)));
            }
        }
    }

    /** A second finding of one rule about one field is told apart by its number. */
    private static List<Finding> numbered(List<Finding> findings, Place place) {
        Map<List<String>, Integer> counts = new HashMap<>();
        List<Finding> result = new ArrayList<>();
        for (Finding finding : findings) {
            int count = counts.merge(finding.key(), 1, Integer::sum);
            result.add((count == 1 ? finding : finding.withDetail("#" + count)).at(place));
        }
        return List.copyOf(result);
    }

    /**
     * For each copy of a font, its folder below the one that all copies share. The first copy by that path gets none,
     * and so has the ids that it has when it is checked alone.
     */
    private static List<String> distinctFolders(List<Place> places) {
        List<List<String>> paths = places.stream().map(UniqueIds::pathOf).toList();
        int shared = 0;
        while (isSharedName(paths, shared)) {
            shared++;
        }
        Map<String, Integer> counts = new HashMap<>();
        List<String> folders = new ArrayList<>();
        for (List<String> path : paths) {
            String folder = String.join("/", path.subList(shared, path.size()));
            // Faces that were not read from files have no path to differ in.
            folders.add(folder + "#" + counts.merge(folder, 1, Integer::sum));
        }
        folders.set(folders.indexOf(Collections.min(folders)), "");
        return folders;
    }

    private static boolean isSharedName(List<List<String>> paths, int depth) {
        return paths.stream()
                .allMatch(path -> depth < path.size()
                        && path.get(depth).equals(paths.get(0).get(depth)));
    }

    private static List<String> pathOf(Place place) {
        List<String> names = new ArrayList<>();
        try {
            Path.of(requireNonNullElse(place.file(), ""))
                    .toAbsolutePath()
                    .normalize()
                    .forEach(name -> names.add(name.toString()));
        } catch (InvalidPathException notOfThisFileSystem) {
            names.add(String.valueOf(place.file()));
        }
        return names;
    }
}
