<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.realqe</groupId>
    <artifactId>realqe-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>realqe-qe</artifactId>
  <description>The library: all of the package org.realqe</description>
  <dependencies>
    <dependency>
      <groupId>org.realqe</groupId>
      <artifactId>realqe-smt</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.realqe</groupId>
      <artifactId>realqe-prover</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- RealQe.version reads the manifest. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Implementation-Version>${project.version}</Implementation-Version>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
