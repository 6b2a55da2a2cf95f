<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.example</groupId>
  <artifactId>brand-fonts</artifactId>
  <version>2.100</version>
  <description>A jar of fonts, patched and checked while it is built.</description>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-01-15T12:00:00Z</project.build.outputTimestamp>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.fontmend</groupId>
        <artifactId>fontmend-maven-plugin</artifactId>
        <version>1.2.0</version>
        <configuration>
          <patchFile>fonts.yaml</patchFile>
          <assignments>
            <assignment>fontVersion=${project.version}</assignment>
            <assignment>head.modified=now</assignment>
          </assignments>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>patch</goal>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
