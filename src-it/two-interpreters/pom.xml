<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>sample</groupId>
  <artifactId>two-interpreters</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <dependencies>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark</artifactId>
      <version>0.33.0</version>
      <scope>test</scope>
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
          <setup>
            def twice(n):
                return 2 * n
            base = 21
          </setup>
          <environment>
            <GREETING>hello</GREETING>
          </environment>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>verify</goal>
            </goals>
          </execution>
          <execution>
            <id>jython</id>
            <goals>
              <goal>verify</goal>
            </goals>
            <configuration>
              <python>jython-embedded</python>
              <futureFlags>
                <futureFlag>division</futureFlag>
              </futureFlags>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
