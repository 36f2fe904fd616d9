<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.msbn</groupId>
    <artifactId>msbn-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>msbn-com-bridge</artifactId>
  <name>MSBN for Java: COM bridge</name>

  <properties>
    <maven.compiler.release>22</maven.compiler.release>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.msbn</groupId>
      <artifactId>msbn-typelib</artifactId>
    </dependency>
    <dependency>
      <groupId>org.msbn</groupId>
      <artifactId>msbn-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.msbn</groupId>
      <artifactId>msbn-tools</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.osobolev</groupId>
      <artifactId>jacob</artifactId>
    </dependency>
    <dependency>
      <groupId>org.msbn</groupId>
      <artifactId>msbn-engine</artifactId>
      <type>test-jar</type>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>dispatch-tables</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>org.msbn.typelib.generator.Generate</mainClass>
              <classpathScope>compile</classpathScope>
              <arguments>
                <argument>tables</argument>
                <argument>${project.build.directory}/generated-sources/tables</argument>
                <argument>org.msbn.bridge.tables.Msbn3Lib</argument>
              </arguments>
              <sourceRoot>${project.build.directory}/generated-sources/tables</sourceRoot>
            </configuration>
          </execution>
          <execution>
            <id>type-libraries</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>org.msbn.typelib.generator.Generate</mainClass>
              <arguments>
                <argument>tlb</argument>
                <argument>${project.build.directory}/app</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
