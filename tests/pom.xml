<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.towpath</groupId>
    <artifactId>org.towpath.root</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>org.towpath.tests</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.eclipse.ui.ide.application</module>
    <module>org.towpath.convoy.tests</module>
    <module>org.towpath.mooring.tests</module>
    <module>org.towpath.port.tests</module>
    <module>org.towpath.ship.tests</module>
    <module>org.towpath.analysis.tests</module>
    <module>org.towpath.waterway.tests</module>
    <module>org.towpath.cli.tests</module>
    <module>org.towpath.docs.tests</module>
    <module>org.towpath.exchange.tests</module>
    <module>org.towpath.model.edit.tests</module>
    <module>org.towpath.model.tests</module>
    <module>org.towpath.product.tests</module>
    <module>org.towpath.report.tests</module>
    <module>org.towpath.simulation.tests</module>
    <module>org.towpath.sirius.tests</module>
    <module>org.towpath.store.tests</module>
    <module>org.towpath.testing</module>
    <module>org.towpath.ui.tests</module>
  </modules>

  <properties>
    <!-- The benchmarks need the test kits built, but not the tests run. -->
    <tests.skip>false</tests.skip>
    <skipTests>${tests.skip}</skipTests>
  </properties>

  <!-- Not a bundle and not in the target: only the plain tests see it. -->
  <dependencies>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- *Test runs here, outside OSGi; *IT runs in tycho-surefire. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <executions>
          <execution>
            <id>plain-tests</id>
            <phase>test</phase>
            <goals><goal>test</goal></goals>
            <configuration>
              <testClassesDirectory>${project.build.outputDirectory}</testClassesDirectory>
              <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dtowpath.root="${root}"</argLine>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
