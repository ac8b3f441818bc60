<?xml version="1.0" encoding="UTF-8"?>
<!-- Checkstyle on all sources and tests. It is a module of its own, so that it runs beside the compiler. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.plumbline</groupId>
    <artifactId>plumbline</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>lint</artifactId>
  <packaging>pom</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.maven.plugins</groupId>
        <artifactId>maven-checkstyle-plugin</artifactId>
        <version>3.6.0</version>
        <dependencies>
          <dependency>
            <groupId>com.puppycrawl.tools</groupId>
            <artifactId>checkstyle</artifactId>
            <version>12.3.1</version>
          </dependency>
        </dependencies>
        <configuration>
          <configLocation>${plumbline.root}/releng/lint/checkstyle.xml</configLocation>
          <sourceDirectories>
            <sourceDirectory>${plumbline.root}/bundles</sourceDirectory>
            <sourceDirectory>${plumbline.root}/releng</sourceDirectory>
            <sourceDirectory>${plumbline.root}/tests</sourceDirectory>
          </sourceDirectories>
          <!-- Files that have passed are checked again only when they or the rules change. -->
          <cacheFile>${plumbline.root}/.build/checkstyle-cache</cacheFile>
          <excludes>**/target/**</excludes>
          <violationSeverity>warning</violationSeverity>
        </configuration>
        <executions>
          <execution>
            <phase>validate</phase>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
