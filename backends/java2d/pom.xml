<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.symplot</groupId>
    <artifactId>symplot-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>symplot-backend-java2d</artifactId>
  <description>What the raster back ends share: fonts, titles, legends and colour bars.</description>

  <dependencies>
    <dependency>
      <groupId>org.symplot</groupId>
      <artifactId>symplot-series</artifactId>
    </dependency>
    <dependency>
      <groupId>com.formdev</groupId>
      <artifactId>flatlaf-fonts-inter</artifactId>
    </dependency>
  </dependencies>
</project>
