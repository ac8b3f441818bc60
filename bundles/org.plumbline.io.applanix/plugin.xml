<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.plumbline.core.readers">
    <reader class="org.plumbline.io.applanix.SbetReader"/>
    <reader class="org.plumbline.io.applanix.SmrmsgReader"/>
    <reader class="org.plumbline.io.applanix.PosReader"/>
  </extension>
</plugin>
