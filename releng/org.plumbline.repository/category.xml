<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="plumbline" label="Plumbline"/>
  <category-def name="development" label="Plumbline Plug-in Development"/>
  <feature id="org.plumbline.engine.feature"><category name="plumbline"/></feature>
  <feature id="org.plumbline.instruments.feature"><category name="plumbline"/></feature>
  <feature id="org.plumbline.workbench.feature"><category name="plumbline"/></feature>
  <bundle id="org.plumbline.doc"><category name="development"/></bundle>
  <bundle id="junit-jupiter-api"><category name="development"/></bundle>
  <bundle id="junit-jupiter-engine"><category name="development"/></bundle>
  <bundle id="junit-jupiter-params"><category name="development"/></bundle>
  <bundle id="junit-platform-launcher"><category name="development"/></bundle>
  <bundle id="junit-platform-suite-api"><category name="development"/></bundle>
  <bundle id="junit-platform-suite-engine"><category name="development"/></bundle>
  <bundle id="org.apiguardian.api"><category name="development"/></bundle>
</site>
