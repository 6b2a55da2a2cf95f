pluginManagement.repositories {
    maven(providers.gradleProperty("fontmendRepository").getOrElse("../../target/repository"))
    mavenCentral()
}

rootProject.name = "brand-fonts"
