<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.towpath</groupId>
    <artifactId>org.towpath.tests</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.towpath.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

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
          <useUIHarness>true</useUIHarness>
          <product>org.towpath.ui.product</product>
          <application>org.towpath.ui.application</application>
          <systemProperties><towpath.examples>${root}/examples</towpath.examples><user.home>${project.build.directory}/home</user.home></systemProperties>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
