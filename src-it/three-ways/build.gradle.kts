plugins { java }

repositories {
    mavenLocal { content { includeGroup("io.github.doctestmaven") } }
    mavenCentral()
}

dependencies {
    testImplementation("io.github.doctestmaven:doctest-maven-plugin:0.1.0:standalone") { isTransitive = false }
    testImplementation("org.junit.jupiter:junit-jupiter:5.14.2")
    testRuntimeOnly("org.junit.platform:junit-platform-launcher")
}

tasks.test {
    useJUnitPlatform()
    // An edit to any of these runs the tests again.
    inputs.files(fileTree(".") { include("*.md", "docs/**", "src/main/java/**", "doctest-baseline.txt") })
    systemProperty("doctest.reportsDirectory", "build/doctest-reports")
    systemProperties(providers.systemPropertiesPrefixedBy("doctest.").get())
}
