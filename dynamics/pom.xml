<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.railspin</groupId>
    <artifactId>railspin-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>railspin-dynamics</artifactId>
  <description>Substructures, ports, connections, solvers and recorded channels</description>

  <dependencies>
    <dependency>
      <groupId>org.railspin</groupId>
      <artifactId>railspin-numerics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-ode</artifactId>
      <version>${hipparchus.version}</version>
    </dependency>
  </dependencies>
</project>
