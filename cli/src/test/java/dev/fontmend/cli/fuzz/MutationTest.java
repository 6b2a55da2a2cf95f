package dev.fontmend.cli.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.fontmend.testfonts.Mutations;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MutationTest {
    @ParameterizedTest
    @EnumSource(Target.class)
    void damagedInputIsAcceptedOrRefusedAndNothingElse(Target target) {
        List<byte[]> seeds = target.seeds();
        assertThat(seeds).anyMatch(target::accepts);
        Random random = new Random(target.name().hashCode());
        for (int round = 0; round < 600; round++) {
            byte[] damaged = Mutations.damage(seeds.get(round % seeds.size()), random);
            assertThatCode(() -> target.accepts(damaged))
                    .as(() -> HexFormat.of().formatHex(damaged))
                    .doesNotThrowAnyException();
        }
    }
}
