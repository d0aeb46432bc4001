<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.verisim</groupId>
    <artifactId>verisim-plain-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../plain-parent</relativePath>
  </parent>
  <artifactId>org.verisim.archive</artifactId>
  <packaging>pom</packaging>

  <properties>
    <cli.jar>${project.basedir}/../../bundles/org.verisim.cli/target/verisim.jar</cli.jar>
  </properties>

  <dependencies>
    <!-- These two only have their jars built first. -->
    <dependency>
      <groupId>org.verisim</groupId><artifactId>org.verisim.cli</artifactId><version>${project.version}</version>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.verisim</groupId><artifactId>org.verisim.spark</artifactId><version>${project.version}</version>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>

  <build>
    <finalName>verisim-${project.version}</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <java jar="${cli.jar}" fork="true" failonerror="true" logError="true" output="${project.build.directory}/verisim.bash">
                  <arg value="completion"/>
                </java>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.7.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>single</goal></goals>
            <configuration>
              <descriptors><descriptor>src/assembly.xml</descriptor></descriptors>
              <appendAssemblyId>false</appendAssemblyId>
              <tarLongFileMode>posix</tarLongFileMode>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions><execution><id>tests</id><goals><goal>testCompile</goal></goals></execution></executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration><systemPropertyVariables><verisim.archive>${project.build.finalName}</verisim.archive></systemPropertyVariables></configuration>
        <executions><execution><phase>integration-test</phase><goals><goal>test</goal></goals></execution></executions>
      </plugin>
    </plugins>
  </build>
</project>
