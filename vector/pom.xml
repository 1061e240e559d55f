<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.dotclock</groupId>
    <artifactId>dotclock</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>dotclock-vector</artifactId>
  <description>Faster twins of the hottest loops, on the Vector API; the signal is the same without them</description>

  <properties>
    <!-- A later JDK has no incubator modules for an earlier release, so this compiles against its own. -->
    <maven.compiler.release/>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <!-- The compiler always warns of an incubator module. .ci/run fails on any other warning. -->
    <maven.compiler.failOnWarning>false</maven.compiler.failOnWarning>
    <argLine>-XX:+UseSerialGC -XX:-OmitStackTraceInFastThrow --add-modules=jdk.incubator.vector</argLine>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.dotclock</groupId>
      <artifactId>dotclock-dsp</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <arg>--add-modules=jdk.incubator.vector</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
