plugins {
    java
    id("dev.fontmend") version "1.2.0"
}

fontmend {
    assignments = listOf("family=Brand Sans", "lineSpacing=125%")
    acrossFamily = true
    formats = listOf("sfnt", "woff2")
    outputName = "{name.6}"
    css = "fonts.css"
    fallback = "arial"
}
