<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>lcdlab</groupId>
    <artifactId>lcdlab</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>lcdlab-app</artifactId>
  <name>LCD Lab app</name>
  <description>The window and the command line.</description>

  <properties>
    <jar>${project.build.directory}/lcdlab.jar</jar>
    <jdk.bin>${java.home}/bin</jdk.bin>
    <test.jvm>--add-opens java.base/java.util=ALL-UNNAMED ${test.screen}</test.jvm>
    <test.screen/>
    <icon.type>png</icon.type>
    <installer.options>linux</installer.options>
  </properties>

  <dependencies>
    <dependency>
      <groupId>lcdlab</groupId>
      <artifactId>lcdlab-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.formdev</groupId>
      <artifactId>flatlaf</artifactId>
      <version>3.8</version>
    </dependency>
    <dependency>
      <groupId>com.miglayout</groupId>
      <artifactId>miglayout-swing</artifactId>
      <version>11.4.2</version>
    </dependency>
    <dependency>
      <groupId>com.fifesoft</groupId>
      <artifactId>rsyntaxtextarea</artifactId>
      <version>3.6.3</version>
    </dependency>
    <dependency>
      <groupId>com.fifesoft</groupId>
      <artifactId>autocomplete</artifactId>
      <version>3.3.2</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.15.0</version>
      <exclusions>
        <exclusion>
          <groupId>com.google.errorprone</groupId>
          <artifactId>error_prone_annotations</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-swing</artifactId>
      <version>3.17.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>1.37</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>1.37</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <excludes>
            <exclude>**/jmh_generated/**</exclude>
          </excludes>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${jar}</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>lcdlab.app.Main</mainClass>
                  <manifestEntries>
                    <Implementation-Version>${project.version}</Implementation-Version>
                    <Multi-Release>true</Multi-Release>
                    <!-- FlatLaf loads a native library, of which newer JDKs would warn. -->
                    <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- On JDK 17 the window tests draw on a screen in memory, and need no display. -->
    <profile>
      <id>screen-in-memory</id>
      <activation>
        <jdk>[17,18)</jdk>
      </activation>
      <properties>
        <test.screen>
          -Djava.awt.headless=false -Dlcdlab.screen=cacio -Dcacio.managed.screensize=1366x768
          --add-exports=java.desktop/java.awt.peer=ALL-UNNAMED
          --add-exports=java.desktop/java.awt.dnd.peer=ALL-UNNAMED
          --add-exports=java.desktop/sun.awt.image=ALL-UNNAMED
          --add-exports=java.desktop/sun.awt.event=ALL-UNNAMED
          --add-exports=java.desktop/sun.awt.datatransfer=ALL-UNNAMED
          --add-exports=java.desktop/sun.font=ALL-UNNAMED
          --add-exports=java.desktop/sun.swing=ALL-UNNAMED
          --add-opens=java.desktop/java.awt=ALL-UNNAMED
          --add-opens=java.desktop/sun.awt=ALL-UNNAMED
          --add-opens=java.desktop/sun.java2d=ALL-UNNAMED
          --add-exports=java.base/sun.security.action=ALL-UNNAMED
          --add-opens=java.base/java.lang.reflect=ALL-UNNAMED
        </test.screen>
      </properties>
      <dependencies>
        <dependency>
          <groupId>com.github.caciocavallosilano</groupId>
          <artifactId>cacio-tta</artifactId>
          <version>1.18</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
    <!-- That screen fails on newer JDKs, so there the tests start an Xvfb of their own where one is installed. -->
    <profile>
      <id>screen-in-xvfb</id>
      <activation>
        <jdk>[18,)</jdk>
        <file>
          <exists>/usr/bin/Xvfb</exists>
        </file>
      </activation>
      <properties>
        <test.screen>-Dlcdlab.screen=xvfb</test.screen>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <environmentVariables>
                <DISPLAY>:447</DISPLAY>
              </environmentVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- Opens the window. -->
    <profile>
      <id>open</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>open</id>
                <phase>package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${jdk.bin}/java</executable>
                  <commandlineArgs>-jar "${jar}"</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- Measures every figure in docs/speed.md. -->
    <profile>
      <id>bench</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>bench</id>
                <phase>package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${jdk.bin}/java</executable>
                  <classpathScope>test</classpathScope>
                  <commandlineArgs>-cp %classpath lcdlab.app.bench.Benchmarks "${jar}"</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- Takes the pictures in docs/images from the real window. -->
    <profile>
      <id>screenshots</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>screenshots</id>
                <phase>package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${jdk.bin}/java</executable>
                  <classpathScope>test</classpathScope>
                  <commandlineArgs>-cp %classpath lcdlab.app.Screenshots</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- A self-contained application in target/native, for computers without Java. -->
    <profile>
      <id>native</id>
      <build>
        <plugins>
          <plugin>
            <!-- jpackage takes a whole folder as its input, and refuses to replace its output. -->
            <artifactId>maven-antrun-plugin</artifactId>
            <version>3.2.0</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <delete dir="${project.build.directory}/native" removeNotFollowedSymlinks="true"/>
                    <copy file="${jar}" todir="${project.build.directory}/native/input"/>
                    <copy todir="${project.build.directory}/native">
                      <fileset dir="${project.basedir}/src/package" excludes="icons/**"/>
                      <filterset>
                        <filter token="icon" value="src/package/icons/lcdlab.${icon.type}"/>
                      </filterset>
                    </copy>
                    <!-- As a module inside the runtime, our classes can be shared wherever the folder is copied to. -->
                    <exec executable="${jdk.bin}/javac" dir="${project.build.directory}/native" failonerror="true">
                      <arg line="--patch-module lcdlab=input/lcdlab.jar -d module module-info.java"/>
                    </exec>
                    <exec executable="${jdk.bin}/jar" dir="${project.build.directory}/native" failonerror="true">
                      <arg line="--update --file input/lcdlab.jar --module-version ${project.version} -C module module-info.class"/>
                    </exec>
                    <exec executable="${jdk.bin}/jlink" dir="${project.build.directory}/native" failonerror="true">
                      <arg line="@runtime.options"/>
                    </exec>
                    <!-- Class-data sharing: the runtime maps these classes from one file, and need not load each. -->
                    <exec executable="${project.build.directory}/native/runtime/bin/java" dir="${project.build.directory}/native" failonerror="true">
                      <arg line="-Xshare:dump -Xlog:disable -XX:SharedClassListFile=start-classes.txt --module lcdlab/lcdlab.app.Main"/>
                    </exec>
                    <exec executable="${jdk.bin}/jpackage" dir="${project.basedir}" failonerror="true">
                      <arg line="@target/native/image.options --app-version ${project.version}"/>
                    </exec>
                    <apply executable="install" osfamily="unix" failonerror="true">
                      <srcfile/>
                      <arg file="${project.build.directory}/native/lcdlab/bin/lcdlab"/>
                      <fileset dir="${project.basedir}/src/package" includes="${installer.options}-launcher"/>
                    </apply>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- With native: this system's installer for it, which also registers .lcd files. -->
    <profile>
      <id>installer</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>installer</id>
                <phase>package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${jdk.bin}/jpackage</executable>
                  <commandlineArgs>@target/native/installer.options @target/native/${installer.options}.options --app-version ${project.version}</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>windows</id>
      <activation>
        <os>
          <family>windows</family>
        </os>
      </activation>
      <properties>
        <icon.type>ico</icon.type>
        <installer.options>windows</installer.options>
      </properties>
    </profile>
    <profile>
      <id>mac</id>
      <activation>
        <os>
          <family>mac</family>
        </os>
      </activation>
      <properties>
        <icon.type>icns</icon.type>
        <installer.options>mac</installer.options>
      </properties>
    </profile>
  </profiles>
</project>
