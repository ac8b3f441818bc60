<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.plumbline.core.readers">
    <reader class="org.plumbline.io.table.CsvReader"/>
    <reader class="org.plumbline.io.table.XlsxReader"/>
    <reader class="org.plumbline.io.table.XyzReader"/>
    <reader class="org.plumbline.io.table.AsegReader"/>
    <reader class="org.plumbline.io.table.GravdReader"/>
  </extension>
  <extension point="org.plumbline.core.writers">
    <writer class="org.plumbline.io.table.CsvWriter"/>
    <writer class="org.plumbline.io.table.XyzWriter"/>
    <writer class="org.plumbline.io.table.AsegWriter"/>
    <writer class="org.plumbline.io.table.GeoJsonWriter"/>
  </extension>
</plugin>
