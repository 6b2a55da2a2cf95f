package dev.fontmend.io;

import dev.fontmend.error.InvalidValueException;

/** Choices for writing a font. */
public final class WriteOptions {
    private static final int BEST_QUALITY = 11;
    private static final WriteOptions DEFAULTS = new WriteOptions(SignaturePolicy.EMPTY, BEST_QUALITY);

    private final SignaturePolicy signaturePolicy;
    private final int brotliQuality;

    private WriteOptions(SignaturePolicy signaturePolicy, int brotliQuality) {
        this.signaturePolicy = signaturePolicy;
        this.brotliQuality = brotliQuality;
    }

    /** A voided signature is emptied, and WOFF2 is compressed at quality 11. */
    public static WriteOptions defaults() {
        return DEFAULTS;
    }

    /** What becomes of a voided signature. */
    public SignaturePolicy signaturePolicy() {
        return signaturePolicy;
    }

    /** A copy with another {@link #signaturePolicy}. */
    public WriteOptions withSignaturePolicy(SignaturePolicy policy) {
        return new WriteOptions(policy, brotliQuality);
    }

    /** How hard WOFF2 is compressed, from 0 (fastest) to 11 (smallest). */
    public int brotliQuality() {
        return brotliQuality;
    }

    /** A copy with another {@link #brotliQuality}. */
    public WriteOptions withBrotliQuality(int quality) {
        if (quality < 0 || quality > BEST_QUALITY) {
            throw new InvalidValueException("the Brotli quality runs from 0 to " + BEST_QUALITY + ", not " + quality);
        }
        return new WriteOptions(signaturePolicy, quality);
    }
}
