#!/usr/bin/python3
"""Builds, tests and publishes the Gradle plugin, and then uses it from the published folder alone.

Usage: gradle.py CORPUS FAMILIES   after `mvn package`
"""

import os
import re
import shutil
import sys
import tempfile
import zipfile
from pathlib import Path

from fontTools.ttLib import TTFont

from browser import fallback_errors, wrongly_chosen
from support import ROOT, VERSION, Tally, fonts_in, from_conda, ots_accepts, run

STYLES = ("Regular", "Italic", "Light", "Bold", "BoldItalic")
# Short builds are quicker without Java's optimizing compiler. The timeout ends the daemon after this check.
QUICK = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"
OPTIONS = ("--console=plain", f"-Dorg.gradle.jvmargs={QUICK} -Xmx1g", "-Dorg.gradle.daemon.idletimeout=15000")


def gradle(folder, *words):
    # conda-forge's Gradle brings a Java of its own. The project's is the one that Maven uses.
    java = os.environ.get("JAVA_HOME", Path(shutil.which("javac")).resolve().parents[1])
    environment = os.environ | {"JAVA_HOME": str(java), "GRADLE_OPTS": QUICK}
    return run(from_conda("gradle=9.3.1") / "bin/gradle", *OPTIONS, *words, cwd=folder, env=environment)


def expect_built(tally, claim, result):
    tally.expect(claim, result.returncode == 0, (result.stdout + result.stderr)[-6000:] * (result.returncode != 0))
    if result.returncode:
        tally.finish()


def deploy_libraries(repository):
    """Lays out what Maven has built as `mvn deploy` would. release.py runs that itself, which takes a minute."""
    for module in ("parent", "core", "patch", "plugin-support"):
        name, folder = f"fontmend-{module}-{VERSION}", repository / f"dev/fontmend/fontmend-{module}/{VERSION}"
        folder.mkdir(parents=True)
        shutil.copy(ROOT / module.replace("parent", ".") / "pom.xml", folder / f"{name}.pom")
        if module != "parent":
            shutil.copy(ROOT / module / f"target/{name}.jar", folder)


def check_publishing(tally, repository):
    deploy_libraries(repository)
    result = gradle(ROOT / "gradle-plugin", f"-Prelease.folder={repository}", "-Plint", "check", "publish")
    expect_built(tally, "the plugin passes its linters, Gradle's validation and its tests with TestKit", result)
    stem = repository / f"dev/fontmend/fontmend-gradle-plugin/{VERSION}/fontmend-gradle-plugin-{VERSION}"
    marker = repository / f"dev/fontmend/dev.fontmend.gradle.plugin/{VERSION}/dev.fontmend.gradle.plugin-{VERSION}.pom"
    files = [marker, *(Path(f"{stem}{end}") for end in (".pom", ".jar", "-sources.jar", "-javadoc.jar"))]
    tally.expect("it is published with its marker, sources and Javadoc", all(file.exists() for file in files))
    return Path(f"{stem}.jar")


def check_parameters(tally, jar):
    mojos = "".join(path.read_text() for path in ROOT.glob("maven-plugin/src/main/java/**/*Mojo.java"))
    declared = re.findall(r"@Parameter(\(.*\))?\n(?: *@Nullable\n)? *[\w<>, ]+? (\w+)(?: =.*)?;", mojos)
    maven = {"for" if 'name = "for"' in options else name for options, name in declared if "readonly" not in options}
    types = [f"dev.fontmend.gradle.{kind}Parameters" for kind in ("Font", "Writing", "Patch", "Check")]
    getters = run("javap", "-cp", jar, "dev.fontmend.gradle.FontmendExtension", *types, check=True).stdout
    ours = {name[0].lower() + name[1:] for name in re.findall(r" get(\w+)\(", getters)}
    tally.expect(
        f"it has the {len(maven)} parameters of the Maven plugin", len(maven) > 30 and ours == maven, ours ^ maven or ""
    )


def example_in(folder, families):
    shutil.copytree(ROOT / "examples/gradle-build", folder, ignore=shutil.ignore_patterns("*.ttf", "build", ".gradle"))
    for style in STYLES:
        shutil.copy(families / f"fonts-roboto-unhinted/Roboto-{style}.ttf", folder / "src/main/fonts")
    with open(folder / "settings.gradle.kts", "a") as settings:
        settings.write('buildCache.local.directory = file("../cache")\n')
    return folder


def check_example(tally, repository, families, work):
    def build(folder):
        return gradle(folder, f"-PfontmendRepository={repository}", "--build-cache", "--configuration-cache", "build")

    first = example_in(work / "first", families)
    script = (first / "build.gradle.kts").read_text()
    tally.expect("the manual shows the example's script", script in (ROOT / "docs/builds.md").read_text())
    expect_built(tally, "the example builds from the published folder", build(first))
    zipfile.ZipFile(first / "build/libs/brand-fonts.jar").extractall(work / "jar")
    files, sheet = fonts_in(work / "jar/fonts"), work / "jar/fonts/fonts.css"
    names = {f"BrandSans-{style}.{extension}" for style in STYLES for extension in ("ttf", "woff2")}
    tally.expect("its jar has each face as TTF and WOFF2", {file.name for file in files} == names)
    tally.expect("OTS accepts them", all(map(ots_accepts, files)))
    fonts = [TTFont(file, lazy=True) for file in files]
    tally.expect("they are one renamed family", {font["name"].getBestFamilyName() for font in fonts} == {"Brand Sans"})
    lines = {
        (font["hhea"].ascent - font["hhea"].descent + font["hhea"].lineGap) / font["head"].unitsPerEm for font in fonts
    }
    tally.expect("with one line height", lines == {1.25}, lines)
    wrong, count = wrongly_chosen(sheet, files)
    tally.expect("Chromium chooses each face for its weight and slope", count == len(files) and not wrong, wrong or "")
    error, moved = fallback_errors(sheet, files)["Brand Sans"]
    tally.expect("and the fallback takes the same room", error <= 0.02 and not moved, f"within {error:.2%}")

    second = example_in(work / "second", families)
    result = build(second)
    expect_built(tally, "so does a copy in another folder", result)
    tally.expect("from the cache", all(f":{task} FROM-CACHE" in result.stdout for task in ("patchFonts", "checkFonts")))
    jars = [(folder / "build/libs/brand-fonts.jar").read_bytes() for folder in (first, second)]
    tally.expect("with the same jar", jars[0] == jars[1])


if __name__ == "__main__":
    tally = Tally()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as temporary:
        work = Path(temporary)
        check_parameters(tally, check_publishing(tally, work / "repository"))
        check_example(tally, work / "repository", Path(sys.argv[2]).resolve(), work)
    tally.finish()
