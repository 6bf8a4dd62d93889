<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.railspin</groupId>
    <artifactId>railspin-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>railspin-scenarios</artifactId>
  <description>Cases, and the simulations that they describe: the library's front door</description>

  <dependencies>
    <dependency>
      <groupId>org.railspin</groupId>
      <artifactId>railspin-vehicle</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.railspin</groupId>
      <artifactId>railspin-track</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.railspin</groupId>
      <artifactId>railspin-contact</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.railspin</groupId>
      <artifactId>railspin-wheelset</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.railspin</groupId>
      <artifactId>railspin-input</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.railspin</groupId>
      <artifactId>railspin-output</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.18</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>${jackson.version}</version>
    </dependency>
  </dependencies>
</project>
