<!-- The targets that Weka's packagers know. Maven does the work. -->
<project name="twinSVM" default="make_package" basedir=".">
  <condition property="maven" value="mvn.cmd" else="mvn">
    <os family="windows"/>
  </condition>

  <macrodef name="maven">
    <attribute name="goals"/>
    <sequential>
      <exec executable="${maven}" dir="${basedir}" failonerror="true">
        <arg line="-B @{goals}"/>
      </exec>
    </sequential>
  </macrodef>

  <target name="compile" description="Compile the sources">
    <maven goals="compile"/>
  </target>
  <target name="make_package" description="Write dist/twinSVM.zip">
    <maven goals="-Pquick package"/>
  </target>
  <target name="clean" description="Remove everything that the build wrote">
    <maven goals="clean"/>
  </target>
</project>
