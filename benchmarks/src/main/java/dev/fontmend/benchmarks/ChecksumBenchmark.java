package dev.fontmend.benchmarks;

import dev.fontmend.internal.format.binary.Checksum;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The checksum's hot loop, beside its plain definition and a copy of the same bytes. */
@State(Scope.Thread)
public class ChecksumBenchmark {
    @Param({"54", "4099", "262144", "16777213"})
    public int length;

    @Param({"0", "1"})
    public int start;

    private byte[] data = new byte[0];
    private byte[] copy = new byte[0];

    /** Made by JMH. */
    public ChecksumBenchmark() {}

    @Setup
    public void fill() {
        data = new byte[start + length];
        copy = new byte[length];
        new Random(1).nextBytes(data);
    }

    @Benchmark
    public int fontmend() {
        return Checksum.of(data, start, length);
    }

    /** As a command runs it. */
    @Benchmark
    @Fork(jvmArgsAppend = "-XX:TieredStopAtLevel=1")
    public int fontmendUnderC1() {
        return fontmend();
    }

    /** Each word is put together from its four bytes. */
    @Benchmark
    public int byteLoop() {
        byte[] bytes = data;
        int sum = 0;
        int end = start + (length & ~3);
        for (int i = start; i < end; i += 4) {
            sum += (bytes[i] & 0xFF) << 24
                    | (bytes[i + 1] & 0xFF) << 16
                    | (bytes[i + 2] & 0xFF) << 8
                    | (bytes[i + 3] & 0xFF);
        }
        for (int i = 0; i < (length & 3); i++) {
            sum += (bytes[end + i] & 0xFF) << (24 - 8 * i);
        }
        return sum;
    }

    @Benchmark
    public byte[] arraycopy() {
        System.arraycopy(data, start, copy, 0, length);
        return copy;
    }
}
