<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.realqe</groupId>
    <artifactId>realqe-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>realqe-engine</artifactId>
  <description>Quantifier elimination</description>
  <dependencies>
    <dependency>
      <groupId>org.realqe</groupId>
      <artifactId>realqe-rootcount</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.realqe</groupId>
      <artifactId>realqe-cad</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.realqe</groupId>
      <artifactId>realqe-logic</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>tools.aqua</groupId>
      <artifactId>z3-turnkey</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
