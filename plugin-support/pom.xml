<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.fontmend</groupId>
    <artifactId>fontmend-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>fontmend-plugin-support</artifactId>
  <name>fontmend plugin support</name>
  <description>What the Maven and Gradle plugins share. It has no API for other programs.</description>

  <dependencies>
    <dependency>
      <groupId>dev.fontmend</groupId>
      <artifactId>fontmend-patch</artifactId>
    </dependency>
    <dependency>
      <groupId>org.codehaus.plexus</groupId>
      <artifactId>plexus-utils</artifactId>
      <version>3.6.0</version>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-javadoc-plugin</artifactId>
          <configuration>
            <!-- A public repository wants a Javadoc jar, and this module has only an internal package to fill it. -->
            <excludePackageNames>none</excludePackageNames>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
