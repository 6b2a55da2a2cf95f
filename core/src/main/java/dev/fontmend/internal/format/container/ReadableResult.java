package dev.fontmend.internal.format.container;

import dev.fontmend.error.LimitExceededException;
import dev.fontmend.internal.format.sfnt.DeclaredSizes;
import dev.fontmend.internal.format.sfnt.TableData;
import dev.fontmend.internal.format.sfnt.TableSet;
import dev.fontmend.internal.format.sfnt.Written;
import dev.fontmend.io.Container;
import dev.fontmend.io.Limits;

/**
 * Refuses to make a file that fontmend itself would not read. A result may pass limits that are lower than the
 * defaults, since a service that takes uploads of 1 MB may still unpack them to more.
 */
public final class ReadableResult {
    private ReadableResult() {}

    public static void requireFaces(int count, Limits limits) {
        require(count, limits.maxFaces(), Limits.defaults().maxFaces(), "faces");
    }

    public static void require(Written result, Container container, Limits limits) {
        Limits defaults = Limits.defaults();
        int size = result.output().size();
        require(size, limits.maxFileSize(), defaults.maxFileSize(), "bytes");
        for (TableSet face : result.faces()) {
            require(face.tags().size(), limits.maxTables(), defaults.maxTables(), "tables in a face");
        }
        // WOFF2 is padded until it is packed no more tightly than its readers accept.
        if (container == Container.WOFF) {
            long unpacked = 0;
            for (TableData table : result.faces().get(0).tables()) {
                unpacked += table.bytes().length();
            }
            int times = Math.max(limits.maxExpansion(), defaults.maxExpansion());
            if (DeclaredSizes.expandsTooFar(unpacked, size, times)) {
                throw new LimitExceededException("the result would unpack to more than the limit of " + times
                        + " times its size, so it could not be read again");
            }
        }
    }

    private static void require(long count, long chosenLimit, long defaultLimit, String what) {
        long limit = Math.max(chosenLimit, defaultLimit);
        if (count > limit) {
            throw new LimitExceededException("the result would have more than the limit of " + limit + " " + what
                    + ", so it could not be read again");
        }
    }
}
