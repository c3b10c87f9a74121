<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.towpath</groupId>
    <artifactId>org.towpath.root</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.towpath.model</artifactId>
  <packaging>eclipse-plugin</packaging>
  <dependencies>
    <!-- Only so that a parallel build generates src-gen first. -->
    <dependency>
      <groupId>org.towpath</groupId>
      <artifactId>org.towpath.releng.emf</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>
</project>
