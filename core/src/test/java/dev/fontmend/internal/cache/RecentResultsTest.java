package dev.fontmend.internal.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RecentResultsTest {
    private final List<String> computed = new ArrayList<>();
    private final RecentResults<String, Integer> lengths = new RecentResults<>(text -> {
        computed.add(text);
        return text.length();
    });

    @Test
    void aResultIsWorkedOutOnce() {
        assertThat(List.of(lengths.of("Bold"), lengths.of("Regular"), lengths.of("Bold")))
                .containsExactly(4, 7, 4);
        assertThat(computed).containsExactly("Bold", "Regular");
    }

    @Test
    void oldResultsAreForgotten() {
        lengths.of("Bold");
        IntStream.range(0, 10_000).forEach(number -> lengths.of("Style " + number));
        computed.clear();
        assertThat(lengths.of("Bold")).isEqualTo(4);
        assertThat(computed).containsExactly("Bold");
    }

    @Test
    void aLongTextIsNotKept() {
        String text = "x".repeat(1000);
        assertThat(List.of(lengths.of(text), lengths.of(text))).containsExactly(1000, 1000);
        assertThat(computed).hasSize(2);
    }
}
