assert new File(basedir, 'README.md').readLines().contains('25')
