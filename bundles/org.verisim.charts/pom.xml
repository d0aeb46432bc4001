<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.verisim</groupId>
    <artifactId>verisim-plain-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/plain-parent</relativePath>
  </parent>
  <artifactId>org.verisim.charts</artifactId>

  <dependencies>
    <dependency><groupId>org.verisim</groupId><artifactId>org.verisim.ontology</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.verisim</groupId><artifactId>org.verisim.realism</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.verisim</groupId><artifactId>org.verisim.dataset</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.verisim</groupId><artifactId>org.verisim.digraph</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.jfree</groupId><artifactId>jfreechart</artifactId><version>1.5.6</version></dependency>
    <!-- JFreeChart's own SVG companion is under the GPL. -->
    <dependency>
      <groupId>org.apache.xmlgraphics</groupId><artifactId>batik-svggen</artifactId><version>1.19</version>
      <!-- Needed only for colour profiles and bitmaps, which no chart has. -->
      <exclusions><exclusion><groupId>org.apache.xmlgraphics</groupId><artifactId>xmlgraphics-commons</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin><groupId>biz.aQute.bnd</groupId><artifactId>bnd-maven-plugin</artifactId></plugin>
    </plugins>
  </build>
</project>
