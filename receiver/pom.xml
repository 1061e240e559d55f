<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.dotclock</groupId>
    <artifactId>dotclock</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>dotclock-receiver</artifactId>
  <description>Locks to a signal and decodes it to pictures</description>

  <dependencies>
    <dependency>
      <groupId>io.dotclock</groupId>
      <artifactId>dotclock-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.dotclock</groupId>
      <artifactId>dotclock-engine</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
