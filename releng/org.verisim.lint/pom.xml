<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.verisim</groupId>
    <artifactId>verisim-plain-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../plain-parent</relativePath>
  </parent>
  <!-- Error Prone and NullAway, on the sources of all plain modules in one pass: loading them costs more than most modules do. -->
  <artifactId>org.verisim.lint</artifactId>
  <packaging>pom</packaging>

  <!-- The libraries of the last modules, not those modules, so that it need not wait for their tests. -->
  <dependencies>
    <dependency><groupId>org.verisim</groupId><artifactId>org.verisim.tasks</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId></dependency>
    <dependency><groupId>org.eclipse.lsp4j</groupId><artifactId>org.eclipse.lsp4j</artifactId></dependency>
    <dependency><groupId>org.apache.spark</groupId><artifactId>spark-core_2.13</artifactId><version>${spark.version}</version></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals><goal>compile</goal></goals>
            <configuration>
              <compileSourceRoots>
                <root>${maven.multiModuleProjectDirectory}/bundles</root>
                <root>${maven.multiModuleProjectDirectory}/tests</root>
              </compileSourceRoots>
              <includes><include>*/src/main/java/**/*.java</include></includes>
              <compilerArgs combine.children="append">
                <arg>-Xlint:rawtypes</arg>
                <arg>-Werror</arg>
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
                <arg>-Xplugin:ErrorProne -Xep:EnumOrdinal:OFF -Xep:IdentityHashMapUsage:OFF -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=org.verisim -XepOpt:NullAway:ExcludedFieldAnnotations=com.google.inject.Inject,picocli.CommandLine.Parameters,picocli.CommandLine.Option,picocli.CommandLine.Spec,picocli.CommandLine.Mixin</arg>
              </compilerArgs>
              <annotationProcessorPaths>
                <path><groupId>com.google.errorprone</groupId><artifactId>error_prone_core</artifactId><version>2.42.0</version></path>
                <path><groupId>com.uber.nullaway</groupId><artifactId>nullaway</artifactId><version>0.12.10</version></path>
              </annotationProcessorPaths>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
