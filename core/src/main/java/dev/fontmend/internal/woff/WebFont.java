package dev.fontmend.internal.woff;

import dev.fontmend.internal.binary.Bytes;
import dev.fontmend.internal.sfnt.StoredFont;

/** A WOFF or WOFF2 file. */
public interface WebFont extends StoredFont {
    WebBlocks blocks();

    /** The metadata block's XML; fails if the block is damaged. */
    Bytes unpackMetadata();
}
