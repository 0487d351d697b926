<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sample</groupId>
    <artifactId>trial</artifactId>
    <version>1</version>
  </parent>
  <artifactId>office</artifactId>

  <dependencies>
    <dependency>
      <groupId>sample</groupId>
      <artifactId>core</artifactId>
      <version>1</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
