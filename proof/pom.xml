<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>spibench</groupId>
    <artifactId>spibench</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>spibench-proof</artifactId>
  <description>Runs the packaged program and flashrom on the simulator behind real libusb: tests and the benchmark</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>spibench</groupId>
      <artifactId>spibench-tools</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>spibench</groupId>
      <artifactId>spibench-testkit</artifactId>
    </dependency>
  </dependencies>

  <profiles>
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
            <artifactId>maven-failsafe-plugin</artifactId>
            <version>3.6.1</version>
            <configuration>
              <argLine>${test.jvm.options}</argLine>
              <environmentVariables>
                <!-- The tests make files with Chinese names. -->
                <LC_ALL>C.UTF-8</LC_ALL>
              </environmentVariables>
              <systemPropertyVariables>
                <spibench.checkout>${project.basedir}/..</spibench.checkout>
                <spibench.version>${project.version}</spibench.version>
              </systemPropertyVariables>
              <properties>
                <configurationParameters>jqwik.database =</configurationParameters>
              </properties>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>integration-test</goal>
                  <goal>verify</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
