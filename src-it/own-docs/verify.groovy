def report = new File(basedir, 'target/doctest-reports/report.json').text
assert report.contains('"file": "README.md"') && report.contains('Shard.java')
assert report.contains('"file": "docs/listings.md"') && report.contains('Rules.java')
assert report.contains('"problems": []')
assert report.contains('"passed", "source": "java -jar doctest.jar --help')
assert report =~ /"README.md", "line": \d+, "status": "passed", "source": "io.github.doctestmaven:/
