import dev.fontmend.Change;
import dev.fontmend.Edited;
import dev.fontmend.EncodedFont;
import dev.fontmend.FontFile;
import dev.fontmend.check.Checker;
import dev.fontmend.check.Finding;
import dev.fontmend.check.Severity;
import dev.fontmend.edit.Os2Upgrade;
import dev.fontmend.error.FontException;
import dev.fontmend.io.Container;
import dev.fontmend.io.Limits;
import dev.fontmend.io.WriteOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns an uploaded font into WOFF2. Any number of requests may call {@link #convert} at once. */
public final class FontService {
    private static final Limits LIMITS =
            Limits.defaults().withMaxFileSize(32 << 20).withMaxUnpackedSize(64 << 20);
    private static final WriteOptions QUICK = WriteOptions.defaults().withBrotliQuality(9);
    private static final Checker CHECKER = Checker.all();

    /** The font is empty if the upload was refused. The account is ready for any JSON library. */
    public record Reply(Optional<byte[]> woff2, Map<String, Object> account) {}

    private FontService() {}

    public static Reply convert(InputStream upload) throws IOException {
        try {
            FontFile file = FontFile.read(upload, LIMITS);
            Edited edited = CHECKER.fix().andThen(Os2Upgrade.to(5)).apply(file.face());
            List<Finding> findings = CHECKER.check(edited.face());
            List<Map<String, Object>> found =
                    findings.stream().map(Finding::toMap).toList();
            if (findings.stream().anyMatch(finding -> finding.severity() == Severity.ERROR)) {
                return new Reply(Optional.empty(), Map.of("error", "the font has errors", "findings", found));
            }
            EncodedFont woff2 =
                    file.with(edited.face()).convertTo(Container.WOFF2).encode(QUICK);
            List<Map<String, Object>> changes = Stream.concat(edited.changes().stream(), woff2.changes(0).stream())
                    .map(Change::toMap)
                    .toList();
            List<String> warnings = Stream.concat(edited.warnings().stream(), woff2.warnings().stream())
                    .toList();
            return new Reply(
                    Optional.of(woff2.toByteArray()),
                    Map.of("changes", changes, "findings", found, "warnings", warnings));
        } catch (FontException refused) {
            return new Reply(Optional.empty(), Map.of("error", refused.problem()));
        }
    }

    /** Takes the upload from standard input, writes the font to the named file and prints the account. */
    public static void main(String[] args) throws IOException {
        Reply reply = convert(System.in);
        if (reply.woff2().isPresent()) {
            Files.write(Path.of(args[0]), reply.woff2().get());
        }
        System.out.println(reply.account());
    }
}
