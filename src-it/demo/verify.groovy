def log = new File(basedir, 'build.log').text
assert log.contains('9 examples in 3 documents: 9 passed')
assert !log.contains('validation issues')
