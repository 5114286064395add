<!-- The targets of Weka's package template. Maven does the work. -->
<project name="twinSVM" default="make_package" basedir=".">
  <condition property="maven" value="mvn.cmd" else="mvn">
    <os family="windows"/>
  </condition>

  <!-- A publisher passes these two for Description.props. -->
  <property name="package.url" value=""/>
  <property name="package.maintainer" value="The twinSVM developers"/>

  <macrodef name="maven">
    <attribute name="goals"/>
    <sequential>
      <exec executable="${maven}" dir="${basedir}" failonerror="true">
        <arg value="-Dpackage.url=${package.url}"/>
        <arg value="-Dpackage.maintainer=${package.maintainer}"/>
        <arg line="-B @{goals}"/>
      </exec>
    </sequential>
  </macrodef>

  <target name="compile" description="Compile the sources into target/classes">
    <maven goals="-Pquick compile"/>
  </target>
  <target name="docs" description="Write the Javadoc into target/reports/apidocs">
    <maven goals="-Pquick compile javadoc:jar"/>
  </target>
  <target name="compile_tests" description="Compile the tests into target/test-classes">
    <maven goals="-Punchecked test-compile"/>
  </target>
  <target name="run_tests_all" description="Run the unit tests">
    <maven goals="-Punchecked test"/>
  </target>
  <target name="jar_tests" description="Write dist/twinSVM-tests.jar">
    <maven goals="-Punchecked test-compile jar:test-jar"/>
    <copy file="target/twinSVM-tests.jar" todir="dist"/>
  </target>
  <target name="exejar" depends="make_package" description="Write dist/twinSVM.jar">
    <copy file="target/twinSVM.jar" todir="dist"/>
  </target>
  <target name="srcjar" description="Write dist/twinSVM-src.jar">
    <maven goals="-Pquick source:jar-no-fork"/>
    <copy file="target/twinSVM-sources.jar" tofile="dist/twinSVM-src.jar"/>
  </target>
  <target name="make_package" description="Write dist/twinSVM.zip">
    <maven goals="-Pquick package"/>
  </target>
  <target name="clean" description="Remove everything that the build wrote">
    <maven goals="clean"/>
  </target>
</project>
