<?xml version="1.0" encoding="UTF-8"?>
<classpath>
  <classpathentry kind="con" path="org.eclipse.jdt.launching.JRE_CONTAINER/org.eclipse.jdt.internal.debug.ui.launcher.StandardVMType/JavaSE-25"/>
  <classpathentry kind="con" path="org.eclipse.pde.core.requiredPlugins"/>
  <classpathentry kind="con" path="org.eclipse.jdt.junit.JUNIT_CONTAINER/5">
    <attributes><attribute name="test" value="true"/></attributes>
  </classpathentry>
  <classpathentry kind="src" path="src"/>
  <classpathentry kind="src" path="test" output="target/test-classes">
    <attributes><attribute name="test" value="true"/></attributes>
  </classpathentry>
  <classpathentry kind="output" path="target/classes"/>
</classpath>
