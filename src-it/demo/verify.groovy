def log = new File(basedir, 'build.log').text
assert log.contains('11 examples in 3 documents: 11 passed')
assert !log.contains('validation issues')
