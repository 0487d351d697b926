def reports = new File(basedir, 'target/doctest-reports')
assert new File(reports, 'report.json').text.count('"status": "skipped"') == 2
assert new File(reports, 'jython/report.json').text.count('"status": "passed"') == 4
assert new File(reports, 'TEST-doctest.README.md.xml').exists()
assert new File(basedir, 'build.log').text.contains("There is no execution 'jithon'; name one of: ")
