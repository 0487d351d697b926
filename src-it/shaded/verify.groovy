def report = new File(basedir, 'target/doctest-reports/report.json').text
assert report.findAll(/"status": "(\w+)"/) { it[1] } == ['passed', 'skipped']
