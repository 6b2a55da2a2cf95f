package dev.fontmend.internal.cache;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Remembers the results of a function that depends only on its argument. The fonts of a run mostly ask the same, such
 * as what the style "Regular" means. All threads share the results, so those must be immutable.
 */
public final class RecentResults<K, V> {
    /** Once there are this many, all are forgotten. That bounds the memory of a program that runs for long. */
    private static final int MOST_RESULTS = 2048;

    /** A font's names may be 64 KB long, and one that long is not worth keeping. */
    private static final int LONGEST_TEXT = 128;

    private final Function<K, V> function;
    private final Map<K, V> results = new ConcurrentHashMap<>();

    public RecentResults(Function<K, V> function) {
        this.function = function;
    }

    public V of(K argument) {
        V result = results.get(argument);
        if (result == null) {
            result = function.apply(argument);
            if (results.size() >= MOST_RESULTS) {
                results.clear();
            }
            if (!(argument instanceof String text && text.length() > LONGEST_TEXT)) {
                results.put(argument, result);
            }
        }
        return result;
    }
}
