<?xml version="1.0" encoding="UTF-8"?>
<!-- The launcher, the checker with its libraries, the manual, and this project as an example. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>distribution</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <files>
    <file>
      <source>../../lemmata</source>
      <fileMode>0755</fileMode>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>../..</directory>
      <outputDirectory/>
      <includes>
        <include>LICENSE</include>
        <include>README.md</include>
        <include>lemmata.yaml</include>
        <include>docs/**</include>
        <include>specs/**</include>
        <include>models/**</include>
        <include>proofs/**</include>
        <include>teaching/**</include>
        <include>src/kit/main/**</include>
        <include>src/structures/main/**</include>
        <include>src/harnesses/main/**</include>
      </includes>
    </fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
    </dependencySet>
  </dependencySets>
</assembly>
