def log = new File(basedir, 'build.log').text
assert log.contains('11 examples in 3 documents: 11 passed')
assert log.contains('stale/README.md:10: Basket has no method getTotal; did you mean total?')
assert !log.contains('validation issues')
