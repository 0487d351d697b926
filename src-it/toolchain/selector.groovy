return System.getenv('JAVA25_HOME') != null
