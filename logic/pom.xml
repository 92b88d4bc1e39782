<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.realqe</groupId>
    <artifactId>realqe-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>realqe-logic</artifactId>
  <description>Formulas, lowering of terms, and the standard simplifier</description>
  <dependencies>
    <dependency>
      <groupId>org.realqe</groupId>
      <artifactId>realqe-algebra</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>tools.aqua</groupId>
      <artifactId>z3-turnkey</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <!-- The Z3 oracle and the random formulas, for the tests of the modules above this one. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <includes>
                <include>org/realqe/logic/internal/testing/**</include>
              </includes>
              <!-- Those modules look for the jar even under -Dmaven.test.skip. -->
              <skip>false</skip>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
