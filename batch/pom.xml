<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.realqe</groupId>
    <artifactId>realqe-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>realqe-batch</artifactId>
  <description>Many problems, each in a worker process, and the file of their results</description>
  <dependencies>
    <dependency>
      <groupId>org.realqe</groupId>
      <artifactId>realqe-qe</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
  </dependencies>
</project>
