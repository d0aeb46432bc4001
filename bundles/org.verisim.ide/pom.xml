<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.verisim</groupId>
    <artifactId>verisim-plain-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/plain-parent</relativePath>
  </parent>
  <artifactId>org.verisim.ide</artifactId>

  <properties><verisim.parallel>false</verisim.parallel></properties>

  <dependencies>
    <dependency><groupId>org.verisim</groupId><artifactId>org.verisim.tasks</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.eclipse.lsp4j</groupId><artifactId>org.eclipse.lsp4j</artifactId></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin><groupId>biz.aQute.bnd</groupId><artifactId>bnd-maven-plugin</artifactId></plugin>
    </plugins>
  </build>
</project>
