/** What a face says about itself. This package only reads, so rules and the report can use it. */
@NullMarked
package dev.fontmend.internal.face;

import org.jspecify.annotations.NullMarked;
