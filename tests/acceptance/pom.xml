<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.skerry</groupId>
    <artifactId>skerry</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>skerry-acceptance</artifactId>
  <description>End-to-end and architecture tests.</description>

  <dependencies>
    <dependency>
      <groupId>org.skerry</groupId>
      <artifactId>skerry-cli</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.skerry</groupId>
      <artifactId>skerry-markov</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.skerry</groupId>
      <artifactId>skerry-islands</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.skerry</groupId>
      <artifactId>skerry-montecarlo</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.skerry</groupId>
      <artifactId>skerry-report</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <skerry.cache>${project.build.directory}/digests</skerry.cache>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
