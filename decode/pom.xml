<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>spibench</groupId>
    <artifactId>spibench</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>spibench-decode</artifactId>
  <description>Reads logic captures, and decodes them with the simulated parts</description>

  <dependencies>
    <dependency>
      <groupId>spibench</groupId>
      <artifactId>spibench-devices</artifactId>
    </dependency>
    <dependency>
      <groupId>spibench</groupId>
      <artifactId>spibench-sim</artifactId>
    </dependency>
    <dependency>
      <groupId>spibench</groupId>
      <artifactId>spibench-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
