<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>sample</groupId>
  <artifactId>own-docs</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <dependencies>
    <dependency>
      <groupId>@project.groupId@</groupId>
      <artifactId>@project.artifactId@</artifactId>
      <version>@project.version@</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
  </dependencies>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <groupId>@project.groupId@</groupId>
        <artifactId>@project.artifactId@</artifactId>
        <version>@project.version@</version>
        <configuration>
          <baseDirectory>@project.basedir@</baseDirectory>
          <scratch>true</scratch>
          <listings>auto</listings>
          <checks>all</checks>
          <previousVersion>latest</previousVersion>
          <ownJars>@project.artifactId@-*.jar</ownJars>
          <commands>java -jar doctest.jar=io.github.doctestmaven.cli.Main, echo, head, false</commands>
          <coordinates>@project.groupId@:@project.artifactId@</coordinates>
          <documentedVersion>@project.version@</documentedVersion>
          <!-- The driver speaks of prompts, and has no examples. -->
          <excludes>src/main/python/</excludes>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
