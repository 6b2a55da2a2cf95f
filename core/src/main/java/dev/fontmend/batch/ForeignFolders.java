package dev.fontmend.batch;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Notices when an edit in place reaches below its folder into one that other tools keep, and says so once for each. */
final class ForeignFolders {
    private final Set<Path> seen = new HashSet<>();

    List<String> warnings(FontInput input) {
        FontInput.Place place = input.place().orElse(null);
        int depth = place == null ? 0 : place.relative().getNameCount();
        for (int i = 0; place != null && i < depth - 1; i++) {
            String name = place.relative().getName(i).toString();
            if (name.equals("node_modules") || name.startsWith(".")) {
                Path folder = place.path().subpath(0, place.path().getNameCount() - depth + i + 1);
                return seen.add(folder)
                        ? List.of("it lies in " + (name.startsWith(".") ? "the hidden folder " : "") + name
                                + ", whose fonts are edited in place like the others; to leave them out, exclude "
                                + name)
                        : List.of();
            }
        }
        return List.of();
    }
}
