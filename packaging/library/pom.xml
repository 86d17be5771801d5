<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.symplot</groupId>
    <artifactId>symplot-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>symplot</artifactId>
  <description>The library with its default back ends.</description>

  <properties>
    <module.name>org.symplot</module.name>
    <maven.test.skip>true</maven.test.skip>
    <!-- Checkstyle cannot parse a module descriptor. -->
    <checkstyle.skip>true</checkstyle.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.symplot</groupId>
      <artifactId>symplot-series</artifactId>
    </dependency>
    <dependency>
      <groupId>org.symplot</groupId>
      <artifactId>symplot-backend-jfreechart</artifactId>
    </dependency>
    <dependency>
      <groupId>org.symplot</groupId>
      <artifactId>symplot-backend-software</artifactId>
    </dependency>
    <dependency>
      <groupId>org.symplot</groupId>
      <artifactId>symplot-backend-jogl</artifactId>
    </dependency>
    <dependency>
      <groupId>org.symplot</groupId>
      <artifactId>symplot-backend-web</artifactId>
    </dependency>
    <dependency>
      <groupId>org.symplot</groupId>
      <artifactId>symplot-backend-data</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <skipMain>true</skipMain>
            </configuration>
          </execution>
          <!-- The modules that it requires have their names only once they are jars. -->
          <execution>
            <id>descriptor</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>compile</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
    <pluginManagement>
      <plugins>
        <!-- Its Javadoc is that of all it brings, so that links between the modules work. -->
        <plugin>
          <artifactId>maven-javadoc-plugin</artifactId>
          <configuration>
            <doctitle>Symplot</doctitle>
            <windowtitle>Symplot</windowtitle>
            <sourcepath>
              ../../numeric/src/main/java;../../symbolic/src/main/java;../../series/src/main/java;../../backends/java2d/src/main/java;../../backends/jfreechart/src/main/java;../../backends/software/src/main/java;../../backends/jogl/src/main/java;../../backends/web/src/main/java;../../backends/data/src/main/java
            </sourcepath>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
