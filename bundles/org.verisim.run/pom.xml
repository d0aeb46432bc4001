<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.verisim</groupId>
    <artifactId>verisim-plain-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/plain-parent</relativePath>
  </parent>
  <artifactId>org.verisim.run</artifactId>

  <dependencies>
    <dependency><groupId>org.verisim</groupId><artifactId>org.verisim.solver</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.verisim</groupId><artifactId>org.verisim.solver.sat</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.verisim</groupId><artifactId>org.verisim.emf</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.verisim</groupId><artifactId>org.verisim.vql</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.verisim</groupId><artifactId>org.verisim.dataset</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.verisim</groupId><artifactId>org.verisim.charts</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.verisim</groupId><artifactId>org.verisim.edgelist</artifactId><version>${project.version}</version></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin><groupId>biz.aQute.bnd</groupId><artifactId>bnd-maven-plugin</artifactId></plugin>
    </plugins>
  </build>
</project>
