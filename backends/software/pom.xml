<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.symplot</groupId>
    <artifactId>symplot-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>symplot-backend-software</artifactId>
  <description>Draws 3D figures with a software z-buffer, without a display.</description>

  <properties>
    <module.name>org.symplot.backend.software</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.symplot</groupId>
      <artifactId>symplot-backend-java2d</artifactId>
    </dependency>
  </dependencies>
</project>
