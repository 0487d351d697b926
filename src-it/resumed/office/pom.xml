<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sample</groupId>
    <artifactId>resumed</artifactId>
    <version>1</version>
  </parent>
  <artifactId>office</artifactId>

  <profiles>
    <profile>
      <id>office-is-mended</id>
      <properties>
        <doctest.skip>true</doctest.skip>
      </properties>
    </profile>
  </profiles>
</project>
