<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>spibench</groupId>
    <artifactId>spibench</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>spibench-sim</artifactId>
  <description>Simulated bridges that take USB byte streams, and parts that see only pins</description>

  <dependencies>
    <dependency>
      <groupId>spibench</groupId>
      <artifactId>spibench-bridge</artifactId>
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

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Automatic-Module-Name>spibench.sim</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
