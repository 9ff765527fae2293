<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.w2bgp</groupId>
    <artifactId>w2bgp-parent</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>w2bgp-cli</artifactId>
  <description>The command line.</description>

  <properties>
    <!-- A program, not a library. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.w2bgp</groupId>
      <artifactId>w2bgp-report</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.w2bgp</groupId>
      <artifactId>w2bgp-study</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.w2bgp</groupId>
      <artifactId>w2bgp-federation</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.w2bgp</groupId>
      <artifactId>w2bgp-service</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.w2bgp</groupId>
      <artifactId>w2bgp-json</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-statistics-inference</artifactId>
      <version>1.2</version>
    </dependency>
    <dependency>
      <groupId>io.github.w2bgp</groupId>
      <artifactId>w2bgp-problems</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.8.0</version>
        <configuration>
          <appendAssemblyId>false</appendAssemblyId>
          <attach>false</attach>
        </configuration>
        <executions>
          <execution>
            <id>installation</id>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>src/assembly/installation.xml</descriptor>
              </descriptors>
              <finalName>installation</finalName>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The archives, unless -Dquick is given. -->
    <profile>
      <id>packages</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.4</version>
            <executions>
              <execution>
                <id>completion</id>
                <phase>prepare-package</phase>
                <goals>
                  <goal>java</goal>
                </goals>
                <configuration>
                  <mainClass>io.github.w2bgp.cli.Completion</mainClass>
                  <arguments>
                    <argument>${project.build.directory}/w2bgp.bash</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <!-- Lists the libraries, and fails on one that offers no permissive licence. -->
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>license-maven-plugin</artifactId>
            <version>2.7.1</version>
            <executions>
              <execution>
                <id>third-party</id>
                <phase>prepare-package</phase>
                <goals>
                  <goal>add-third-party</goal>
                </goals>
                <configuration>
                  <outputDirectory>${project.build.directory}</outputDirectory>
                  <force>true</force>
                  <excludedGroups>io.github.w2bgp</excludedGroups>
                  <excludedScopes>test</excludedScopes>
                  <failOnMissing>true</failOnMissing>
                  <failOnBlacklist>true</failOnBlacklist>
                  <includedLicenses>Apache-2.0|BSD-2-Clause|BSD-3-Clause|MIT|Public Domain</includedLicenses>
                  <licenseMerges>
                    <licenseMerge>Apache-2.0|Apache License, Version 2.0|The Apache License, Version 2.0</licenseMerge>
                    <licenseMerge>Apache-2.0|The Apache Software License, Version 2.0</licenseMerge>
                    <licenseMerge>Apache-2.0|The Apache Software License, version 2.0|Apache 2.0</licenseMerge>
                    <licenseMerge>MIT|MIT License</licenseMerge>
                  </licenseMerges>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-assembly-plugin</artifactId>
            <executions>
              <execution>
                <id>archives</id>
                <phase>package</phase>
                <goals>
                  <goal>single</goal>
                </goals>
                <configuration>
                  <descriptors>
                    <descriptor>src/assembly/archives.xml</descriptor>
                  </descriptors>
                  <finalName>w2bgp-${project.version}</finalName>
                  <tarLongFileMode>posix</tarLongFileMode>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
