<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.stormbridge</groupId>
    <artifactId>stormbridge</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>parity-tests</artifactId>
  <description>The harness that compares the two MPQ engines, and the suites that run it</description>

  <dependencies>
    <dependency>
      <groupId>io.stormbridge</groupId>
      <artifactId>java-bindings</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna-jpms</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.stormbridge</groupId>
      <artifactId>mpq</artifactId>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>io.stormbridge</groupId>
      <artifactId>java-bindings</artifactId>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
