package dev.fontmend.check;

/** How bad a finding is. */
public enum Severity {
    /** The font breaks a "must" of the specification, or real software refuses it. */
    ERROR,
    /** The font works, but something will look or behave wrong. */
    WARNING
}
