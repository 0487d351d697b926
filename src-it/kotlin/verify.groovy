def log = new File(basedir, 'build.log').text
assert log.contains('README.md:4: Letter has no method ounces')
assert log.contains('2 examples in 1 document: 1 passed, 1 failed')
