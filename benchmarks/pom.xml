<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.symplot</groupId>
  <artifactId>symplot-benchmarks-build</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <description>Builds the benchmarks together with the library, so nothing need be installed.</description>

  <modules>
    <module>..</module>
    <module>jmh</module>
  </modules>
</project>
