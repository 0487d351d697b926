def statuses = { place ->
  new File(basedir, "target/$place/report.json").text.findAll(/"status": "(\w+)"/) { it[1] }
}
def log = new File(basedir, 'build.log').text

assert log.contains("the project's classes are not built")
assert log.contains('Build them first: mvn test-compile doctest:verify')

assert statuses('part') == ['passed', 'skipped']
assert new File(basedir, 'target/part/report.json').text.contains('needs the module stamps, which this build leaves out')

assert statuses('doctest-reports') == ['passed', 'passed']
assert log.contains('These documents use the classes of core, stamps, and are checked at the end of the build.')

assert log.contains('docs/stale.md:2: Stamp has no method pence; it has cents')
assert log =~ /parent-readme \.+ FAILURE/

assert statuses('commands') == ['passed', 'passed']
