<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.plumbline</groupId>
    <artifactId>plumbline</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>tests</artifactId>
  <packaging>pom</packaging>

  <!-- The tests that need Equinox. The other folders here are plain Java, which tests/runner compiles and runs. -->
  <modules>
    <module>org.plumbline.tests.support</module>
    <module>org.plumbline.registry.tests</module>
    <module>org.plumbline.ui.plot.tests</module>
    <module>org.plumbline.ui.tests</module>
  </modules>

  <properties>
    <!-- Bundles with little arithmetic set 1 in their build.properties: optimising would cost more than it saves. -->
    <compiler.tier>4</compiler.tier>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <!-- Extensions are found through the registry, so nothing else would bring their bundles in. -->
          <dependency-resolution>
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.plumbline.engine.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.plumbline.instruments.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <argLine>"@${plumbline.root}/tests/runner/java.options" -XX:TieredStopAtLevel=${compiler.tier}</argLine>
          <systemProperties>
            <plumbline.root>${plumbline.root}</plumbline.root>
          </systemProperties>
          <trimStackTrace>true</trimStackTrace>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
