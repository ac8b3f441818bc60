<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.plumbline</groupId>
    <artifactId>plumbline</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.plumbline.product</artifactId>
  <packaging>eclipse-repository</packaging>

  <properties>
    <installed>${project.build.directory}/products/plumbline/linux/gtk/x86_64</installed>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>materialize-products</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <!-- The JVM verifies a signed jar at every start and keeps its classes out of the class archive, which costs
           0.4 s. So the launcher and the framework start from unsigned copies on the class path. -->
      <plugin>
        <groupId>org.apache.maven.plugins</groupId>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <macrodef name="unsigned">
                  <attribute name="bundle"/>
                  <sequential>
                    <zip destfile="${project.build.directory}/boot/@{bundle}.jar">
                      <zipfileset excludes="META-INF/*.SF,META-INF/*.RSA">
                        <fileset dir="${installed}/plugins" includes="@{bundle}_*.jar"/>
                      </zipfileset>
                    </zip>
                  </sequential>
                </macrodef>
                <unsigned bundle="org.eclipse.equinox.launcher"/>
                <unsigned bundle="org.eclipse.osgi"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- JUnit, with which "plumbline plugin build" runs a plug-in's tests. -->
      <plugin>
        <groupId>org.apache.maven.plugins</groupId>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.junit.platform</groupId>
                  <artifactId>junit-platform-console-standalone</artifactId>
                  <version>1.14.1</version>
                  <outputDirectory>${project.build.directory}/kit</outputDirectory>
                  <destFileName>junit.jar</destFileName>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.apache.maven.plugins</groupId>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.7.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>archive.xml</descriptor>
              </descriptors>
              <finalName>plumbline</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
              <tarLongFileMode>posix</tarLongFileMode>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
