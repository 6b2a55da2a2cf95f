#!/usr/bin/python3
"""The release as a new user meets it: a fresh copy, the archive, the published artifacts and the docs' examples.

Usage: release.py CORPUS
"""

import os
import pty
import re
import select
import shutil
import subprocess
import sys
import tarfile
import tempfile
import zipfile
from pathlib import Path

from fontTools.fontBuilder import addFvar

from support import JAR, ROOT, VERSION, Tally, faces, libraries, run

MAVEN = ("mvn", "-B", "-q", "-DskipTests")
FROM_FOLDER = """<repositories><repository><id>folder</id><url>{0}</url></repository></repositories>
<pluginRepositories><pluginRepository><id>folder</id><url>{0}</url></pluginRepository></pluginRepositories>"""
PUBLISHED = ("core", "patch", "cli", "plugin-support", "maven-plugin")
MODULAR = """package example;
public class Main {
    public static void main(String[] args) throws Exception {
        var file = dev.fontmend.FontFile.read(java.nio.file.Path.of(args[0]));
        for (int i = 2; i < args.length; i++) {
            file = file.with(dev.fontmend.patch.Patch.read(java.nio.file.Path.of(args[i])).apply(file.face()).face());
        }
        file.convertTo(dev.fontmend.io.Container.WOFF2).write(java.nio.file.Path.of(args[1]));
    }
}"""
OVER_A_FOLDER = """package example;
import dev.fontmend.batch.*;
import dev.fontmend.edit.*;
import java.nio.file.Path;
public class Folder { public static void main(String[] args) { %s } }"""


def expect_upgraded(tally, claim, result, font):
    done = result.returncode == 0 and font.exists() and faces(font)[0]["OS/2"].version == 5
    tally.expect(claim, done, "" if done else (result.stdout + result.stderr)[-2000:])


def check_rebuild(tally, copy):
    quiet = run(copy / "fontmend", "--version")
    source = copy / "cli/src/main/filtered/dev/fontmend/cli/version.txt"
    original = source.read_text()
    source.write_text("pulled\n")
    pulled = run(copy / "fontmend", "--version")
    source.write_text(original)
    tally.expect("./fontmend builds again after a change to the source", pulled.stdout == "fontmend pulled\n")
    tally.expect("and not before", quiet.stdout and not quiet.stderr, quiet.stderr)


def check_fresh_copy(tally, work):
    copy = work / "fresh copy"
    shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns("target", ".git", ".gradle", "Modern.ttf"))
    command, *shown = (
        re.search(r"```console\n\$ (.*?)```", (ROOT / "README.md").read_text(), re.S).group(1).splitlines()
    )
    result = run("sh", "-c", command, cwd=copy)
    expect_upgraded(tally, "the README's command builds and upgrades", result, copy / "Modern.ttf")
    tally.expect("and prints what the README shows", set(shown) - {"  ..."} <= set(result.stdout.splitlines()))
    check_rebuild(tally, copy)
    deployment = ("-Prelease", f"-Drelease.folder={work / 'repository'}", "-Dmaven.install.skip", "clean", "deploy")
    subprocess.run([*MAVEN, *deployment], cwd=copy, check=True)
    products = [
        path.relative_to(ROOT)
        for module in PUBLISHED
        for path in (ROOT / module).glob("target/fontmend*")
        if path.is_file() and "standalone" not in path.name
    ]
    differing = [str(path) for path in products if (copy / path).read_bytes() != (ROOT / path).read_bytes()]
    tally.expect(
        "a second build gives the same jars and archives",
        len(products) >= 11 and not differing,
        differing or f"{len(products)} files",
    )


def typing_into(shell, folder, *lines):
    """Types each line into an interactive shell once it shows its prompt, and returns all that it printed."""
    process, terminal = pty.fork()
    if process == 0:
        os.chdir(folder)
        os.execvpe(shell.split()[0], shell.split(), os.environ | {"TERM": "dumb", "PS1": "ready> "})
    screen = ""
    for line in (*lines, "exit"):
        start = len(screen)
        while "ready> " not in screen[start:].split("\n", start > 0)[-1] and select.select([terminal], [], [], 30)[0]:
            screen += os.read(terminal, 4096).decode(errors="replace")
        os.write(terminal, f"{line}\n".encode())
    os.close(terminal)
    os.waitpid(process, 0)
    return screen


def check_archive(tally, work):
    with tarfile.open(ROOT / f"cli/target/fontmend-{VERSION}.tar.gz") as archive:
        archive.extractall(work)
    home = work / f"fontmend-{VERSION}"
    (work / "link").symlink_to(home / "bin/fontmend")
    result = run(work / "link", "upgrade", home / "examples/Legacy.ttf", "-o", work / "up.ttf", cwd="/")
    expect_upgraded(tally, "the unpacked archive upgrades a font, through a link", result, work / "up.ttf")
    tally.expect("--version", run(work / "link", "--version").stdout == f"fontmend {VERSION}\n")
    natives = {name.split("/")[1] for name in zipfile.ZipFile(JAR).namelist() if re.match(r"lib/.*/.*brotli", name)}
    tally.expect("the jar has Brotli for six platforms", len(natives) == 6, ", ".join(sorted(natives)))
    for shell, setup in (
        ("bash --norc", ". completion/fontmend.bash"),
        ("zsh -f", "fpath+=$PWD/completion; autoload compinit; compinit -u -D"),
    ):
        typed = typing_into(
            shell, home, setup, 'fontmend() { echo "<$*>"; }', "fontmend se\texamples/Leg\tusWeightC\t7 --dry\t"
        )
        tally.expect(
            f"{shell} completes commands, files, fields and options",
            "<set examples/Legacy.ttf usWeightClass=7 --dry-run>" in typed,
        )
    return home


def check_published(tally, repository):
    for module in PUBLISHED:
        stem = repository / f"dev/fontmend/fontmend-{module}/{VERSION}/fontmend-{module}-{VERSION}"
        whole = all(Path(f"{stem}{end}").exists() for end in (".pom", ".jar", "-sources.jar", "-javadoc.jar"))
        described = whole and all(f"<{key}>" in Path(f"{stem}.pom").read_text() for key in ("name", "description"))
        tally.expect(f"{module} is deployed with its sources, Javadoc, name and description", described)
    deployed = {folder.name.removeprefix("fontmend-") for folder in repository.glob("dev/fontmend/fontmend-*")}
    tally.expect("and nothing else but their parent", deployed == {*PUBLISHED, "parent"}, deployed)


def check_licences(tally):
    with zipfile.ZipFile(JAR) as jar:
        names = jar.namelist()
        rows = re.findall(r"  (\S+) +([a-z][a-z0-9/]+)$", jar.read("META-INF/LIBRARIES.txt").decode(), re.M)
    covered = ("dev/fontmend/", "META-INF/", *(folder for text, folder in rows if f"META-INF/{text}" in names))
    bare = {name.rpartition("/")[0] for name in names if not name.endswith("/") and not name.startswith(covered)}
    tally.expect("the jar has the licence of every library in it", not bare, bare or f"{len(rows)} libraries")


def without_fontmend(folder):
    """Options for a local Maven repository that has all of the user's but fontmend, which must then come from afar."""
    local = Path.home() / ".m2/repository"
    (folder / "dev").mkdir(parents=True)
    for group in (*local.iterdir(), *local.glob("dev/*")):
        if group.name not in ("dev", "fontmend"):
            (folder / group.relative_to(local)).symlink_to(group)
    return f"-Dmaven.repo.local={folder}"


def check_consumers(tally, work):
    project, local = work / "consumer", without_fontmend(work / "local")
    from_folder = FROM_FOLDER.format((work / "repository").as_uri())
    (project / "example").mkdir(parents=True)
    libraries(project, f"dev.fontmend:fontmend-patch:{VERSION}", local, extra=from_folder)
    legacy = ROOT / "examples/Legacy.ttf"
    result = run("java", "-cp", "lib/*", ROOT / "examples/UpgradeFont.java", legacy, "class.ttf", cwd=project)
    expect_upgraded(tally, "a separate project uses the library on the class path", result, project / "class.ttf")
    (project / "module-info.java").write_text("module example { requires dev.fontmend.patch; }")
    (project / "example/Main.java").write_text(MODULAR)
    batch = re.search(r"```java\n(.*?)```", (ROOT / "docs/batches.md").read_text(), re.S).group(1)
    (project / "example/Folder.java").write_text(OVER_A_FOLDER % batch)
    shutil.copytree(ROOT / "examples/maven-build/src/main/fonts", project / "fonts")
    (project / "sheet.csv").write_text("file,fsType\n-,4\n")
    result = run(
        "sh",
        "-c",
        'javac -p lib -d out module-info.java example/*.java && java -p lib:out -m example/example.Main "$@"',
        "sh",
        legacy,
        "module.woff2",
        ROOT / "examples/release.yaml",
        "sheet.csv",
        cwd=project,
    )
    expect_upgraded(tally, "and on the module path", result, project / "module.woff2")
    result = run("java", "-p", "lib:out", "-m", "example/example.Folder", cwd=project)
    expect_upgraded(tally, "where the manual's batch upgrades a folder", result, project / "dist/Legacy.ttf")
    build = Path(shutil.copytree(ROOT / "examples/maven-build", work / "maven-build"))
    (build / "pom.xml").write_text((build / "pom.xml").read_text().replace("</project>", f"{from_folder}</project>"))
    result = run(*MAVEN, local, "verify", cwd=build)
    expect_upgraded(tally, "and the plugin", result, build / "target/classes/fonts/Legacy.ttf")
    jars = libraries(work / "resolved", f"dev.fontmend:fontmend-cli:{VERSION}", local, extra=from_folder)
    result = run("java", "-cp", jars / "*", "dev.fontmend.cli.Main", "upgrade", legacy, "-o", work / "resolved.woff2")
    expect_upgraded(tally, "and the command line, resolved by its coordinates", result, work / "resolved.woff2")


def add_axes(folder):
    for path in sorted(folder.iterdir()):
        font = faces(path)[0]
        addFvar(font, [("wght", 100, font["OS/2"].usWeightClass, 900, "Weight"), ("wdth", 75, 100, 100, "Width")], [])
        font.save(folder / "saved")
        (folder / "saved").replace(path)


def check_examples(tally, corpus, home, work):
    """Each page's sh and make blocks run in order, in a folder that has the page's YAML blocks as release.yaml."""
    for page in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]:
        if page.name == "recipes.md":
            continue  # recipes.py runs it, on fonts that suit each recipe.
        folder = work / page.stem
        shutil.copytree(home / "examples", folder / "examples")
        (folder / "fonts").mkdir()
        for font in corpus.rglob("LiberationMono-*.ttf"):
            shutil.copy(font, folder / "fonts")
        if page.name == "variable-fonts.md":
            add_axes(folder / "fonts")
        shutil.copy(next(corpus.rglob("NimbusSansNarrow-Regular.otf")), folder / "Acme-Cond.otf")
        shutil.copy(home / "examples/Legacy.ttf", folder)
        shutil.copy(home / "examples/release.yaml", folder)
        for language, text in re.findall(r"```(sh|yaml|make)\n(.*?)```", page.read_text(), re.S):
            (folder / {"sh": "example.sh", "yaml": "release.yaml", "make": "Makefile"}[language]).write_text(text)
            command = {"sh": "sh -e example.sh", "yaml": "fontmend apply release.yaml fonts --dry-run", "make": "make"}[
                language
            ]
            result = run(
                "sh", "-c", command, cwd=folder, env=os.environ | {"PATH": f"{home / 'bin'}:{os.environ['PATH']}"}
            )
            tally.expect(
                f"{page.name}: {text.splitlines()[0][:60]}",
                result.returncode == 0,
                result.stderr[-500:] * (result.returncode != 0),
            )


def main(corpus):
    tally = Tally()
    with tempfile.TemporaryDirectory() as temporary:
        work = Path(temporary)
        os.environ["XDG_CACHE_HOME"] = str(work / "cache")
        check_fresh_copy(tally, work)
        home = check_archive(tally, work)
        check_licences(tally)
        check_published(tally, work / "repository")
        check_consumers(tally, work)
        check_examples(tally, corpus, home, work)
    tally.finish()


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
