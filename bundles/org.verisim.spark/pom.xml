<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.verisim</groupId>
    <artifactId>verisim-plain-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/plain-parent</relativePath>
  </parent>
  <artifactId>org.verisim.spark</artifactId>

  <properties><verisim.parallel>false</verisim.parallel></properties>

  <dependencyManagement>
    <dependencies>
      <!-- Spark's logging needs SLF4J 2. -->
      <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-api</artifactId><version>2.0.17</version></dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency><groupId>org.verisim</groupId><artifactId>org.verisim.base</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.apache.spark</groupId><artifactId>spark-core_2.13</artifactId><version>${spark.version}</version></dependency>
  </dependencies>

  <build>
    <finalName>verisim-spark</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest><mainClass>org.verisim.spark.Main</mainClass></manifest>
            <manifestEntries><Class-Path>verisim.jar</Class-Path></manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <!-- Spark's own jars, for the launcher and the tests. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>build-classpath</goal></goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <excludeGroupIds>org.verisim</excludeGroupIds>
              <outputFile>${project.build.directory}/spark.classpath</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The tests start the packaged jars. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration><argLine>"@${project.basedir}/src/main/jvm/spark.options" ${verisim.shortRun}</argLine></configuration>
        <executions><execution><id>default-test</id><phase>integration-test</phase></execution></executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The launcher skips the tests, and then fetches Spark's core alone. -->
    <profile>
      <id>tests</id>
      <activation><property><name>!maven.test.skip</name></property></activation>
      <dependencies>
        <dependency><groupId>org.apache.spark</groupId><artifactId>spark-sql_2.13</artifactId><version>${spark.version}</version><scope>test</scope></dependency>
        <dependency>
          <groupId>org.verisim</groupId><artifactId>org.verisim.dataset</artifactId><version>${project.version}</version><scope>test</scope>
          <exclusions><exclusion><groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId></exclusion></exclusions>
        </dependency>
        <dependency>
          <groupId>org.verisim</groupId><artifactId>org.verisim.cli</artifactId><version>${project.version}</version><scope>test</scope>
          <exclusions>
            <exclusion><groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId></exclusion>
            <exclusion><groupId>ch.qos.reload4j</groupId><artifactId>reload4j</artifactId></exclusion>
          </exclusions>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
