def log = new File(basedir, 'build.log').text
assert log.contains('README.md:1: Basket is gone since release 1; it is now Cart')
assert !log.contains('Coupon is gone') && !log.contains('redeem is gone')
assert log.contains('released-deals had no release 1, and is left out')
assert log.contains("'previousVersion' cannot be '0.9': no module has such a release")
assert log.contains('Offline, the latest release cannot be known')
assert new File(basedir, 'core/target/doctest-reports/report.json').text.contains('"passed", "source": "https://example.org/shop/released/blob')
assert new File(basedir, 'README.md').text == 'Fill a `Cart`, and call `redeem()`.\n'
