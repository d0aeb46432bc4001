<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.verisim</groupId>
    <artifactId>verisim-plain-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/plain-parent</relativePath>
  </parent>
  <artifactId>org.verisim.dataset</artifactId>

  <dependencies>
    <dependency><groupId>org.verisim</groupId><artifactId>org.verisim.base</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.verisim</groupId><artifactId>org.verisim.values</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.verisim</groupId><artifactId>org.verisim.edgelist</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>com.google.code.gson</groupId><artifactId>gson</artifactId></dependency>
    <!-- Parquet's encoders and footer, without Hadoop, and Snappy in plain Java. -->
    <dependency>
      <groupId>org.apache.parquet</groupId><artifactId>parquet-column</artifactId><version>1.18.2</version>
      <exclusions>
        <exclusion><groupId>javax.annotation</groupId><artifactId>javax.annotation-api</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency><groupId>io.airlift</groupId><artifactId>aircompressor</artifactId><version>2.0.3</version></dependency>
    <!-- Parquet asks for a logger, and SLF4J complains on stderr unless it has a binding. -->
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><version>1.7.36</version><scope>runtime</scope></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-csv</artifactId><version>1.14.1</version><scope>test</scope></dependency>
    <dependency><groupId>dev.harrel</groupId><artifactId>json-schema</artifactId><version>1.8.1</version><scope>test</scope></dependency>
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
              <includeGroupIds>org.apache.parquet,org.locationtech.jts,io.airlift,org.slf4j</includeGroupIds>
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
