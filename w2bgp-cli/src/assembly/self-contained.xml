<?xml version="1.0" encoding="UTF-8"?>
<!-- The archive with a Java runtime, for the system that builds it. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>self-contained</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <baseDirectory>w2bgp-${project.version}</baseDirectory>
  <componentDescriptors>
    <componentDescriptor>program.xml</componentDescriptor>
    <componentDescriptor>documents.xml</componentDescriptor>
  </componentDescriptors>
  <fileSets>
    <fileSet>
      <directory>${runtime}</directory>
      <outputDirectory>runtime</outputDirectory>
      <includes>
        <include>bin/**</include>
        <include>lib/jexec</include>
        <include>lib/jspawnhelper</include>
      </includes>
      <fileMode>0755</fileMode>
    </fileSet>
    <fileSet>
      <directory>${runtime}</directory>
      <outputDirectory>runtime</outputDirectory>
      <excludes>
        <exclude>bin/**</exclude>
        <exclude>lib/jexec</exclude>
        <exclude>lib/jspawnhelper</exclude>
      </excludes>
    </fileSet>
  </fileSets>
</assembly>
