package dev.fontmend.io;

/** What becomes of a DSIG table when an edit voids its signature. A font that is not edited always keeps it. */
public enum SignaturePolicy {
    /** It stays, though it no longer verifies. */
    KEEP,
    /** It becomes the empty table that signs nothing, which Office 2013 and older need for OpenType features. */
    EMPTY,
    /** It is removed, even if it was empty. */
    DROP
}
