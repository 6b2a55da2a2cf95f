package dev.fontmend.codegen;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fontmend.codegen.model.BrokenTableException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrokenRecordsTest {
    private static final String START = "table toys Toy | A toy.;field n uint16 | N.;array cars Car n | Cars.;";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '"', textBlock = """
            record Bus | B.;field a uint8 | A.                                     ! 3 ! unknown type 'Car'
            record Car | C.                                                        ! 4 ! Car is empty
            record Car | C.;field a date | A.                                      ! 5 ! unknown type 'date'
            record Car | C.;field a uint8 | A.;record Bus | B.;same a              ! 6 ! no array holds Bus
            record Car | C.;field a uint8 | A.;same a                              ! 6 ! already has a field a
            record Car | C.;same b                                                 ! 5 ! no earlier record
            size s;record Car | C.;field a uint8 | A.                              ! 3 ! 's' is no earlier unsigned field
            offsets uint8                                                          ! 4 ! uint16, uint24 or uint32
            record Car | C.;field a uint8 | A.;optional                            ! 3 ! needs 'size'
            record Car | C.;field a uint8 | A.;default 256                         ! 6 ! does not fit
            record Car | C.;field a uint8 | A.;since 1                             ! 5 ! of the header
            record Car | C.;field a uint8 | A.;bit 0 ON | On.                      ! 5 ! bits an enum
            record Car | C.;field a uint8 | A.;field b bytes | B.                  ! 6 ! need 'at'
            record Car | C.;array b Car n | B.                                     ! 5 ! cannot hold itself
            choice Car | C.;field f uint8 | F.;format 1 Van | V.                   ! 3 ! needs 'offsets'
            choice Car | C.;format 1 Van | V.                                      ! 4 ! one field
            choice Car | C.;field f uint8 | F.;format 1 Van | V.;format 1 Cab | C. ! 7 ! already a format 1
            record Car | C.;field a uint8 | A.;format 1 Van | V.                   ! 6 ! follows its choice
            sorted;record Car | C.;field a uint8 | A.                              ! 3 ! need a 'key'
            record Car | C.;field a uint8 | A.;key;field b tag | B.;key            ! 4 ! two keys
            record Car | C.;field a uint8 | A.;array b uint8 * | B.                ! 3 ! counted by *
            record Car | C.;field a uint8 | A.;array b uint8 * | B.;same n         ! 2 ! nothing can follow
            record Car | C.;field a uint8 | A.;array b uint8 maxp.numGlyphs | B.   ! 6 ! write *
            record Car | C.;field a uint8 | A.;array b uint8 c | B.;field c uint8 | C. ! 6 ! 'c' is no earlier
            record Car | C.;field a uint8 | A.;field b bytes | B.;at a from Bus    ! 6 ! 'Bus' is neither
            record Car | C.;field a uint8 | A.;field b bytes | B.;at a of Car      ! 7 ! 'from Class'
            optional;record Car | C.;field a uint8 | A.                            ! 3 ! 'at' an offset
            distinct n;record Car | C.;field a uint8 | A.                          ! 3 ! needs 'offsets'
            record Car | C.;field a uint8 | A.;indexes vans                        ! 5 ! 'vans' is no array
            defaults-to a;record Car | C.;field a uint8 | A.                       ! 4 ! needs an earlier 'parallels'
            parallels cars;defaults-to b;record Car | C.;field a uint8 | A.;key    ! 3 ! and the number b
            parallels cars;record Car | C.;field a uint8 | A.                      ! 3 ! whose records have a key
            mirrored-by STAT.axes;record Car | C.;field a uint8 | A.               ! 3 ! STAT.axes is no array
            includes 1 2;record Car | C.;field a uint8 | A.                        ! 3 ! first fields
            record Car | C.;field a uint8 | A.;sorted                              ! 6 ! not known for this field
            read-only;exported;record Car | C.;field a uint8 | A.                  ! 1 ! cannot be 'exported'
            """)
    void brokenRecordsAreRefusedWithFileAndLine(String lines, int line, String problem) throws IOException {
        Files.writeString(folder.resolve("toy.records"), (START + lines).replace(';', '\n'));
        assertThatThrownBy(() -> Generator.generate(folder, folder.resolve("out")))
                .isInstanceOf(BrokenTableException.class)
                .hasMessageContaining("toy.records:" + line + ": ")
                .hasMessageContaining(problem);
    }
}
