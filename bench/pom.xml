<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.dotclock</groupId>
    <artifactId>dotclock</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>dotclock-bench</artifactId>
  <description>Side-by-side speed and memory runs; not shipped</description>

  <dependencies>
    <dependency>
      <groupId>io.dotclock</groupId>
      <artifactId>dotclock-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>
</project>
