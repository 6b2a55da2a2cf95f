/** The HTML report. */
@NullMarked
package dev.fontmend.cli.report;

import org.jspecify.annotations.NullMarked;
