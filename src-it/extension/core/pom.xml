<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sample</groupId>
    <artifactId>extension</artifactId>
    <version>1</version>
  </parent>
  <artifactId>core</artifactId>

  <build>
    <plugins>
      <plugin>
        <!-- With any extension, Maven loads each plugin of this module anew. -->
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
        <extensions>true</extensions>
      </plugin>
    </plugins>
  </build>
</project>
