<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.plumbline.core.gridReaders">
    <gridReader class="org.plumbline.io.grid.GeoTiffReader"/>
    <gridReader class="org.plumbline.io.grid.GtxReader"/>
    <gridReader class="org.plumbline.io.grid.NetcdfReader"/>
  </extension>
</plugin>
