<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lemmata</groupId>
    <artifactId>lemmata</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>lemmata-prover</artifactId>
  <description>Proves claims about a TLA+ specification for any size, with Z3. It knows no algorithm.</description>

  <dependencies>
    <dependency>
      <groupId>de.hhu.stups</groupId>
      <artifactId>tlatools</artifactId>
      <version>${tlatools.version}</version>
    </dependency>
    <dependency>
      <groupId>tools.aqua</groupId>
      <artifactId>z3-turnkey</artifactId>
      <version>4.14.1</version>
    </dependency>
  </dependencies>
</project>
