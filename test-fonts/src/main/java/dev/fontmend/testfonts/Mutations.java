package dev.fontmend.testfonts;

import java.util.Arrays;
import java.util.Random;

/** Seeded damage to a file. */
public final class Mutations {
    private static final int[] EXTREMES = {0, 1, 0x7F, 0x80, 0xFF};

    private Mutations() {}

    /** Cuts the file short one time in five. Otherwise changes a few bytes, often near the start or close together. */
    public static byte[] damage(byte[] file, Random random) {
        if (random.nextInt(5) == 0) {
            return Arrays.copyOf(file, random.nextInt(random.nextBoolean() ? file.length : Math.min(file.length, 400)));
        }
        byte[] damaged = file.clone();
        int reach = Math.min(file.length, random.nextBoolean() ? Integer.MAX_VALUE : 1 << (6 + random.nextInt(7)));
        int at = 0;
        for (int count = 1 + random.nextInt(8); count > 0; count--) {
            at = at > 0 && random.nextBoolean() ? (at + 1) % file.length : random.nextInt(reach);
            damaged[at] = (byte) (random.nextBoolean() ? EXTREMES[random.nextInt(EXTREMES.length)] : random.nextInt());
        }
        return damaged;
    }
}
