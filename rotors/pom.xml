<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.railspin</groupId>
    <artifactId>railspin-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>railspin-rotors</artifactId>
  <description>Layered rings, spoked wheels and rigid rotors on bearings</description>

  <dependencies>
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
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-optim</artifactId>
      <version>${hipparchus.version}</version>
    </dependency>
  </dependencies>
</project>
