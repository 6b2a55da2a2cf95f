/** JMH benchmarks. Each stands beside what it is compared with. */
@NullMarked
package dev.fontmend.benchmarks;

import org.jspecify.annotations.NullMarked;
