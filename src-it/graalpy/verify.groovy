def log = new File(basedir, 'build.log').text
assert log.contains('8 examples in 1 document: 6 passed, 1 failed, 1 error')
assert log.contains('graalpy-embedded')
assert !log.contains('[engine]')
