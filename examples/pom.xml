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

  <properties>
    <module.name>org.symplot.examples</module.name>
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.symplot</groupId>
      <artifactId>symplot</artifactId>
    </dependency>
    <dependency>
      <groupId>org.symplot</groupId>
      <artifactId>symplot-cli</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.symplot</groupId>
      <artifactId>symplot-backend-conformance</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
