<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.stormbridge</groupId>
    <artifactId>stormbridge</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>cli</artifactId>
  <description>The stormbridge command</description>

  <dependencies>
    <dependency>
      <groupId>io.stormbridge</groupId>
      <artifactId>broodwar</artifactId>
    </dependency>
    <dependency>
      <groupId>io.stormbridge</groupId>
      <artifactId>parity-tests</artifactId>
    </dependency>
    <dependency>
      <groupId>io.stormbridge</groupId>
      <artifactId>server</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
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
      <groupId>io.stormbridge</groupId>
      <artifactId>broodwar</artifactId>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
