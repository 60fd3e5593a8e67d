<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>synclab</groupId>
    <artifactId>synclab-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>reference-solutions</artifactId>
  <description>Correct solutions by style, and named mistakes. Never part of the jar.</description>

  <properties>
    <!-- Compiled as a submission is. -->
    <concat.arg>-XDstringConcat=indyWithConstants</concat.arg>
    <!-- A solution is plain Java, so it cannot say what may be null. -->
    <nullaway.level>OFF</nullaway.level>
  </properties>
</project>
