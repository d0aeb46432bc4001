<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.verisim</groupId>
    <artifactId>verisim-plain-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/plain-parent</relativePath>
  </parent>
  <artifactId>org.verisim.solver.sat</artifactId>

  <dependencies>
    <dependency><groupId>org.verisim</groupId><artifactId>org.verisim.solver</artifactId><version>${project.version}</version></dependency>
    <!-- Kodkod, as Alloy 6 ships it. Its own SAT back ends are not used. -->
    <dependency>
      <groupId>org.alloytools</groupId><artifactId>org.alloytools.pardinus.core</artifactId><version>6.2.0</version>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency><groupId>org.ow2.sat4j</groupId><artifactId>org.ow2.sat4j.core</artifactId><version>2.3.6</version></dependency>
    <!-- Kodkod asks for a logger, and SLF4J complains on stderr unless it has a binding. -->
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><version>1.7.36</version><scope>runtime</scope></dependency>
    <dependency><groupId>org.verisim</groupId><artifactId>org.verisim.query</artifactId><version>${project.version}</version><type>test-jar</type><scope>test</scope></dependency>
    <dependency><groupId>org.verisim</groupId><artifactId>org.verisim.solver</artifactId><version>${project.version}</version><type>test-jar</type><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration>
              <includeArtifactIds>org.alloytools.pardinus.core,org.ow2.sat4j.core,slf4j-api,slf4j-nop</includeArtifactIds>
              <stripVersion>true</stripVersion>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin><groupId>biz.aQute.bnd</groupId><artifactId>bnd-maven-plugin</artifactId></plugin>
    </plugins>
  </build>
</project>
