/**
 * How findings reach people and CI: filters, a baseline, and the formats. Start at
 * {@link dev.fontmend.findings.FindingReporter}.
 */
@NullMarked
package dev.fontmend.findings;

import org.jspecify.annotations.NullMarked;
