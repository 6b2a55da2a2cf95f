import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/**
 * Links the runnable jar into a trimmed copy of the running Java. Inside the runtime it needs no class path, so the
 * archive of classes stays valid wherever the folder is moved or copied.
 */
public final class LinkRuntime {
    private static final String MODULE = "dev.fontmend.cli";
    /** The old encodings of names are in jdk.charsets, and ttx is XML. */
    private static final String DESCRIPTOR = "module " + MODULE + " { requires java.xml; requires jdk.charsets; }";

    private static final int FIRST_WITH_NATIVE_ACCESS = 22;
    private static final int FIRST_WITH_AOT_CACHE = 25;

    private final Path work;
    private final Path runtime;
    private final int release = Runtime.version().feature();

    private LinkRuntime(Path work) {
        this.work = work;
        this.runtime = work.resolve("runtime");
    }

    /** Takes the jar and a folder, in which it makes {@code runtime} and {@code licenses}. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path work = Path.of(args[1]).toAbsolutePath();
        delete(work);
        Files.createDirectories(work);
        LinkRuntime linker = new LinkRuntime(work);
        Path jar = Files.copy(Path.of(args[0]), work.resolve("fontmend.jar"));
        Path brotli = linker.makeModule(jar);
        linker.link(jar);
        linker.archiveClasses(Files.move(brotli, linker.runtime.resolve("lib").resolve(brotli.getFileName())));
    }

    /** Gives the jar a descriptor, and takes out the native libraries. Returns the one for this platform. */
    private Path makeModule(Path jar) throws IOException {
        Path descriptor = Files.writeString(work.resolve("module-info.java"), DESCRIPTOR);
        tool("javac", "-d", work.toString(), descriptor.toString());
        String library = System.mapLibraryName("brotli");
        try (FileSystem entries = FileSystems.newFileSystem(jar)) {
            Files.copy(work.resolve("module-info.class"), entries.getPath("module-info.class"));
            Path ours = entries.getPath("lib", platform(), library);
            if (!Files.exists(ours)) {
                throw new IOException("there is no Brotli library for " + platform());
            }
            Files.copy(ours, work.resolve(library));
            delete(entries.getPath("lib"));
            Path licenses = Files.createDirectory(work.resolve("licenses"));
            try (Stream<Path> texts = Files.list(entries.getPath("META-INF"))) {
                for (Path text : texts.filter(Files::isRegularFile).toList()) {
                    Files.copy(text, licenses.resolve(text.getFileName().toString()));
                }
            }
            Files.delete(licenses.resolve("MANIFEST.MF"));
        }
        return work.resolve(library);
    }

    private static String platform() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT).split(" ")[0];
        String processor = System.getProperty("os.arch");
        return (system.equals("mac") ? "osx" : system) + "-" + (processor.equals("amd64") ? "x86_64" : processor);
    }

    private void link(Path jar) throws IOException {
        List<String> options = new ArrayList<>(List.of("--module-path", jar.toString(), "--add-modules", MODULE));
        options.addAll(List.of("--no-header-files", "--no-man-pages", "--output", runtime.toString()));
        if (release >= FIRST_WITH_NATIVE_ACCESS) {
            options.add("--add-options=--enable-native-access=" + MODULE);
        }
        // Debian's JVM carries its debug symbols, which are ten times its size.
        if (tool("jlink", "--list-plugins").contains("strip-native-debug-symbols")
                && Files.isExecutable(Path.of("/usr/bin/objcopy"))) {
            options.add("--strip-native-debug-symbols=exclude-debuginfo-files");
        }
        tool("jlink", options.toArray(String[]::new));
    }

    private void archiveClasses(Path brotli) throws IOException, InterruptedException {
        Path classes = work.resolve("classes");
        java(
                release >= FIRST_WITH_AOT_CACHE
                        ? "-XX:AOTCacheOutput=" + runtime.resolve("lib/fontmend.aot")
                        : "-XX:DumpLoadedClassList=" + classes,
                "-XX:+UseG1GC",
                // With the launcher's compiler, and without profiles, the cache is smaller and starts a tenth sooner.
                "-XX:TieredStopAtLevel=1",
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:-AOTRecordTraining",
                "-Dbrotli4j.library.path=" + brotli,
                "-m",
                MODULE + "/" + MODULE + ".Rehearsal",
                Files.createDirectory(work.resolve("fonts")).toString());
        if (release < FIRST_WITH_AOT_CACHE) {
            // Archived objects never move. Small regions keep them out of the way of a large font.
            java(
                    "-Xshare:dump",
                    "-XX:+UseG1GC",
                    "-XX:G1HeapRegionSize=1m",
                    "-XX:SharedClassListFile=" + classes,
                    "--add-modules",
                    MODULE);
        }
    }

    private void java(String... arguments) throws IOException, InterruptedException {
        Path log = work.resolve("java.log");
        ProcessBuilder java = new ProcessBuilder(runtime.resolve("bin/java").toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        java.command().addAll(List.of(arguments));
        java.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        if (java.start().waitFor() != 0) {
            throw new IOException("the linked runtime failed; see " + log);
        }
    }

    private static String tool(String name, String... arguments) throws IOException {
        StringWriter said = new StringWriter();
        PrintWriter out = new PrintWriter(said, true);
        ToolProvider tool = ToolProvider.findFirst(name).orElseThrow(() -> new IOException("this JDK has no " + name));
        if (tool.run(out, out, arguments) != 0) {
            throw new IOException(name + " failed: " + said);
        }
        return said.toString();
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> paths = Files.walk(folder)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
