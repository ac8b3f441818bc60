<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.plumbline</groupId>
  <artifactId>plumbline</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <name>Plumbline</name>
  <description>An open workbench for airborne gravimetry</description>

  <properties>
    <!-- Keep equal to the version in .mvn/extensions.xml. -->
    <tycho.version>5.0.2</tycho.version>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <plumbline.root>${maven.multiModuleProjectDirectory}</plumbline.root>
    <!-- Bundles left in the local repository by another checkout must never satisfy this build. -->
    <tycho.localArtifacts>ignore</tycho.localArtifacts>
  </properties>

  <modules>
    <module>releng/org.plumbline.slf4j</module>
    <module>bundles</module>
    <module>features</module>
    <module>releng/org.plumbline.product</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <target>
            <file>${plumbline.root}/target-platform/plumbline.target</file>
          </target>
          <executionEnvironment>JavaSE-25</executionEnvironment>
          <!-- jdk.incubator.vector is imported as optional, and is in no execution environment. -->
          <dependency-resolution>
            <optionalDependencies>ignore</optionalDependencies>
          </dependency-resolution>
          <!-- Only SWT is native, so the command line of this one build runs on every system. -->
          <environments>
            <environment>
              <os>linux</os>
              <ws>gtk</ws>
              <arch>x86_64</arch>
            </environment>
          </environments>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>checks</id>
      <modules>
        <module>tests</module>
      </modules>
      <build>
        <plugins>
          <plugin>
            <groupId>org.apache.maven.plugins</groupId>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <version>3.6.0</version>
            <inherited>false</inherited>
            <dependencies>
              <dependency>
                <groupId>com.puppycrawl.tools</groupId>
                <artifactId>checkstyle</artifactId>
                <version>12.3.1</version>
              </dependency>
            </dependencies>
            <configuration>
              <configLocation>releng/lint/checkstyle.xml</configLocation>
              <sourceDirectories>
                <sourceDirectory>bundles</sourceDirectory>
                <sourceDirectory>tests</sourceDirectory>
              </sourceDirectories>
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
    </profile>
    <!-- The Nebula renderer. Its libraries are published on p2 sites only, which the default build does not need. -->
    <profile>
      <id>nebula</id>
      <properties>
        <nebula.site>https://download.eclipse.org/nebula/updates/release/3.4.0</nebula.site>
        <draw2d.site>https://download.eclipse.org/tools/gef/classic/release/3.28.0</draw2d.site>
      </properties>
      <modules>
        <module>bundles/org.plumbline.ui.nebula</module>
      </modules>
      <repositories>
        <repository><id>nebula</id><layout>p2</layout><url>${nebula.site}</url></repository>
        <repository><id>draw2d</id><layout>p2</layout><url>${draw2d.site}</url></repository>
      </repositories>
    </profile>
  </profiles>
</project>
