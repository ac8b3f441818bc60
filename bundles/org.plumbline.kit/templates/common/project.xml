<?xml version="1.0" encoding="UTF-8"?>
<projectDescription>
  <name>@id@</name>
  <buildSpec>
    <buildCommand><name>org.eclipse.jdt.core.javabuilder</name></buildCommand>
    <buildCommand><name>org.eclipse.pde.ManifestBuilder</name></buildCommand>
    <buildCommand><name>org.eclipse.pde.SchemaBuilder</name></buildCommand>
  </buildSpec>
  <natures>
    <nature>org.eclipse.pde.PluginNature</nature>
    <nature>org.eclipse.jdt.core.javanature</nature>
  </natures>
</projectDescription>
