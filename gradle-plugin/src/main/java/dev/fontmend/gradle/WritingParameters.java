package dev.fontmend.gradle;

import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.Optional;

/** The parameters of the tasks that write fonts. */
public interface WritingParameters extends FontParameters {
    /** What becomes of a signature that the edit voids: keep, empty or drop. */
    @Input
    @Optional
    Property<String> getDsig();

    /** WOFF2 compression, from 0 to 11. */
    @Input
    @Optional
    Property<Integer> getBrotliQuality();
}
