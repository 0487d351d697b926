def examples = { module ->
  def report = new File(basedir, module + '/target/doctest-reports/report.json')
  report.exists() ? report.text.count('"status": "passed"') : 0
}
assert ['.', 'library', 'application', 'undocumented'].collect(examples) == [0, 1, 2, 0]

assert new File(basedir, 'application/target/on-its-own/report.json').text.count('passed') == 2

def log = new File(basedir, 'build.log').text
assert log.contains('Build them first: mvn test-compile doctest:verify')
assert !log.contains('No example was found')
assert !log.contains('Python')
assert !log.contains('thread-safe') && !log.contains('threadSafe')
assert log.contains('doctest:verify -pl :library -Ddoctest.only=')
assert !log.contains('SKIPPED')
assert new File(basedir, 'application/target/only/report.json').text.contains('passed')
assert !new File(basedir, 'library/target/only/report.json').text.contains('passed')
assert log.contains('record it with: mvn test-compile doctest:regenerate-transcripts -pl :library')
