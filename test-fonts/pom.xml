<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.fontmend</groupId>
    <artifactId>fontmend-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>fontmend-test-fonts</artifactId>
  <description>Small fonts laid out byte by byte from the specifications, sharing no code with the library.</description>

  <properties>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>
</project>
