<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.towpath</groupId>
    <artifactId>org.towpath.root</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.towpath.benchmarks</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <description>./check only compiles and lints these; releng/benchmark runs them.</description>

  <properties>
    <benchmark.skip>true</benchmark.skip>
    <benchmark>*</benchmark>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement><type>eclipse-feature</type><id>org.towpath.feature</id><versionRange>0.0.0</versionRange></requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <configuration>
          <skip>${benchmark.skip}</skip>
          <includes combine.self="override"><include>**/${benchmark}OnScreen.java</include></includes>
          <!-- As the start script has them. -->
          <argLine>-XX:+UseSerialGC -Xms160m -Xmn112m -XX:MetaspaceSize=128m -XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=6000 -XX:Tier4CompileThreshold=150000 -Dtowpath.root="${root}"</argLine>
          <useUIHarness>true</useUIHarness>
          <product>org.towpath.ui.product</product>
          <application>org.towpath.ui.application</application>
          <systemProperties><towpath.examples>${root}/examples</towpath.examples><user.home>${project.build.directory}/home</user.home></systemProperties>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <executions>
          <execution>
            <phase>test</phase>
            <goals><goal>test</goal></goals>
            <configuration>
              <skip>${benchmark.skip}</skip>
              <testClassesDirectory>${project.build.outputDirectory}</testClassesDirectory>
              <includes><include>**/${benchmark}Benchmark.java</include></includes>
              <reuseForks>false</reuseForks>
              <argLine>-XX:+UseSerialGC -Dtowpath.root="${root}"</argLine>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
