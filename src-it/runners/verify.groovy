def log = new File(basedir, 'build.log').text
def runs = 6

// Each stale page is one failed test, and the verdict of its run another.
assert log.findAll(/Tests run: 2, Failures: 2, Errors: 0, Skipped: 0\s*\n/).size() == 2 * runs

def reports = new File(basedir, 'guide/target/doctest-reports')
assert new File(reports, 'report.json').text.contains('Letter has no method ounces')
assert new File(reports, 'DocsIT.docs/report.json').text.contains('Parcel has no method ounces')
