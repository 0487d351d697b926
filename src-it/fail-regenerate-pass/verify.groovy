def log = new File(basedir, 'build.log').text
assert log.contains('README.md:2: the output differs')
assert log.contains('record it with: mvn doctest:regenerate-transcripts')
assert log.contains('2 examples in 2 documents: 2 passed')
assert log.contains('acceptExceptions')
assert new File(basedir, 'README.md').readLines() == ['```pycon', '>>> 6 * 7', '42', '```']
