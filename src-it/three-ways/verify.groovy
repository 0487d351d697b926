import java.nio.file.Files

def report = { place -> new File(basedir, "target/$place/report.json").text }
assert new File(basedir, 'build.log').text.contains('Tests run: 8, Failures: 4, Errors: 0, Skipped: 1')

// A copy of the jar, which has nothing beside it.
def built = new File(basedir, '../..').listFiles().find { it.name.endsWith('-standalone.jar') }
def jar = Files.copy(built.toPath(), new File(basedir, 'target/doctest.jar').toPath())
def launcher = new File(System.getProperty('java.home'), 'bin/java').path
def variables = System.getenv().findAll { !(it.key ==~ /.*JAVA.*_OPTIONS/) }.collect { "$it.key=$it.value" }

def process = [launcher, '-jar', jar.toString(), 'verify', '--listings=auto', '--commands=weigh=post.Letter',
  '--documentedVersion=1', '--reportsDirectory=target/by-jar'].execute(variables, basedir)
assert process.text.contains('README.md:9: Letter has no method weight')
assert process.waitFor() == 1
assert report('by-jar') == report('by-maven')

assert report('doctest-reports') == report('by-maven')

def names = new java.util.zip.ZipFile(built).entries()*.name
assert names.findAll { it.endsWith('.class') && !it.startsWith('io/github/doctestmaven/') }.isEmpty()

// Each library in the jar is listed, and so is a text of its licence that the jar holds.
def listed = new java.util.zip.ZipFile(built).with { getInputStream(getEntry('META-INF/THIRD-PARTY.txt')).text }
def libraries = names.findResults { (it =~ '/shaded/(\\w+)/').with { it.find() ? it.group(1) : null } }.unique()
assert listed.readLines().findAll { it.contains('META-INF/LICENSE') }.every { row -> libraries.any { row.contains(it - 'lib') } }
assert libraries.every { listed.contains(it - 'lib') }
assert listed.findAll(/META-INF\/[\w.]+/).every { it in names }
