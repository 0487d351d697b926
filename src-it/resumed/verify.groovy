def log = new File(basedir, 'build.log').text
assert log.contains('The documents of resumed are not checked')
assert log.count('README.md:4: Letter has no method ounces') == 2
