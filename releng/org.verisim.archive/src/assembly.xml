<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>cli</id>
  <formats><format>zip</format><format>tar.gz</format></formats>
  <files>
    <file><source>src/bin/verisim</source><outputDirectory>bin</outputDirectory><fileMode>0755</fileMode><lineEnding>unix</lineEnding></file>
    <file><source>src/bin/verisim.bat</source><outputDirectory>bin</outputDirectory><lineEnding>dos</lineEnding></file>
    <file><source>src/lib/launch.sh</source><outputDirectory>lib</outputDirectory><lineEnding>unix</lineEnding></file>
    <file><source>${cli.jar}</source><outputDirectory>lib</outputDirectory></file>
    <file><source>../../bundles/org.verisim.spark/target/verisim-spark.jar</source><outputDirectory>lib</outputDirectory></file>
    <file><source>../../bundles/org.verisim.spark/src/main/jvm/spark.options</source><outputDirectory>lib</outputDirectory></file>
    <file><source>target/verisim.bash</source><outputDirectory>completion</outputDirectory><lineEnding>unix</lineEnding></file>
    <file><source>src/README.md</source></file>
    <file><source>../../LICENSE</source></file>
    <file><source>../../NOTICE</source></file>
  </files>
  <fileSets>
    <fileSet><directory>src/lib/jvm</directory><outputDirectory>lib/jvm</outputDirectory></fileSet>
    <fileSet><directory>../../docs</directory><outputDirectory>docs</outputDirectory></fileSet>
    <fileSet>
      <directory>../../examples</directory>
      <outputDirectory>examples</outputDirectory>
      <!-- What running or building an example leaves behind. -->
      <excludes><exclude>*/models/**</exclude><exclude>*/out/**</exclude><exclude>**/target/**</exclude></excludes>
    </fileSet>
  </fileSets>
</assembly>
