<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.symplot</groupId>
    <artifactId>symplot-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>symplot-examples</artifactId>
  <description>Short programs that draw the pictures of the manual.</description>

  <dependencies>
    <dependency>
      <groupId>org.symplot</groupId>
      <artifactId>symplot-series</artifactId>
    </dependency>
    <dependency>
      <groupId>org.symplot</groupId>
      <artifactId>symplot-backend-jfreechart</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.symplot</groupId>
      <artifactId>symplot-backend-software</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.symplot</groupId>
      <artifactId>symplot-backend-data</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.symplot</groupId>
      <artifactId>symplot-cli</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
