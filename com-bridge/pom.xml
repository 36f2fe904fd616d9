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
</project>
