<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.1.0">
  <modelVersion>4.1.0</modelVersion>
  <parent/>
  <artifactId>core</artifactId>

  <build>
    <sources>
      <source>
        <module>post.mail</module>
      </source>
      <source>
        <module>post.office</module>
        <directory>office</directory>
      </source>
    </sources>
  </build>
</project>
