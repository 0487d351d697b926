<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>io.github.doctestmaven.samples</groupId>
  <artifactId>demo-rename</artifactId>
  <version>${revision}</version>

  <properties>
    <revision>1</revision>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <build>
    <!-- Each version has its sources, so that one project can show both. -->
    <sourceDirectory>version-${revision}</sourceDirectory>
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
          <listings>auto</listings>
          <checks>all</checks>
          <previousVersion>latest</previousVersion>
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

  <profiles>
    <!-- The invoker hands -Pdemo on to this build, which would warn if it had no such profile. -->
    <profile>
      <id>demo</id>
    </profile>
  </profiles>
</project>
