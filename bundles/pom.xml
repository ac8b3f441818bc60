<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.plumbline</groupId>
    <artifactId>plumbline</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>bundles</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.plumbline.core</module>
    <module>org.plumbline.geodesy</module>
    <module>org.plumbline.signal</module>
    <module>org.plumbline.io.table</module>
    <module>org.plumbline.io.tags</module>
    <module>org.plumbline.io.zls</module>
    <module>org.plumbline.io.dgs</module>
    <module>org.plumbline.io.applanix</module>
    <module>org.plumbline.corrections</module>
    <module>org.plumbline.survey</module>
    <module>org.plumbline.simulator</module>
    <module>org.plumbline.cli</module>
    <module>org.plumbline.ui.plot</module>
    <module>org.plumbline.ui</module>
    <module>org.plumbline.ui.processing</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <useProjectSettings>false</useProjectSettings>
          <showWarnings>true</showWarnings>
          <failOnWarning>true</failOnWarning>
          <compilerArgs>
            <arg>-properties</arg>
            <arg>${plumbline.root}/releng/lint/compiler.prefs</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
