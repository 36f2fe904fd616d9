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

  <artifactId>msbn-vbscript-tests</artifactId>
  <name>MSBN for Java: client tests</name>
  <description>Real COM clients, run under Wine against the installed MSI by ./dev test.</description>

  <dependencies>
    <dependency>
      <groupId>org.msbn</groupId>
      <artifactId>msbn-typelib</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.msbn</groupId>
      <artifactId>msbn-engine</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.msbn</groupId>
      <artifactId>msbn-engine</artifactId>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>io.github.osobolev</groupId>
      <artifactId>jacob</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jvnet.com4j</groupId>
      <artifactId>tlbimp</artifactId>
      <version>2.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
      <version>${fastexcel.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <configuration>
          <skip>true</skip>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
          <trimStackTrace>true</trimStackTrace>
          <!-- A test mostly waits for Wine, and no two classes share anything that they change. -->
          <forkCount>3</forkCount>
          <runOrder>alphabetical</runOrder>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
