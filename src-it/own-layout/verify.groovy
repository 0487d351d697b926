def results = new File(basedir, 'docs/out/results/report.json').text
assert results =~ /"code.post.Letter.java", "line": 7, "severity": "warning"/
assert results =~ /"more.post.Stamp.java", "line": 7, "severity": "warning"/
assert results.contains('needs the processor of @lombok.EqualsAndHashCode')
assert !results.contains('copy.md')

assert new File(basedir, 'more/post/Stamp.java').text.contains('// => 85')
assert new File(basedir, 'README.md').text.contains('// => true')
assert new File(basedir, 'docs/out/doctest-reports/report.json').text.count('"passed"') == 2

// The rewrite has made that source newer than its class.
assert new File(basedir, 'build.log').text.contains('the classes are older than more/post/Stamp.java. Build them first: mvn test-compile')
