def log = new File(basedir, 'build.log').text
assert log.contains('README.md:3: Basket is gone since release 1; it is now Cart')
assert log.contains('README.md:3: Cart.grandTotal is gone since release 1; it is now total')
assert log.contains('Mended 4 findings in 1 document')
assert new File(basedir, 'README.md').text.contains('A `Cart` holds prices, and `total()` adds')
