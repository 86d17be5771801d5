<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.symplot</groupId>
    <artifactId>symplot-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>symplot-cli</artifactId>
  <description>The symplot command.</description>

  <dependencies>
    <dependency>
      <groupId>org.symplot</groupId>
      <artifactId>symplot-series</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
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
  </dependencies>
</project>
