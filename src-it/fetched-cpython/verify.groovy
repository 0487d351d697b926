assert new File(basedir, 'build.log').text.contains('3 passed')
