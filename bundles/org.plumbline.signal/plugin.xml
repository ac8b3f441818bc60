<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.plumbline.core.filters">
    <filter class="org.plumbline.signal.filters.Gaussian"/>
    <filter class="org.plumbline.signal.filters.RcCascade"/>
    <filter class="org.plumbline.signal.filters.RunningMean"/>
    <filter class="org.plumbline.signal.filters.RunningMedian"/>
    <filter class="org.plumbline.signal.filters.WindowedSinc"/>
    <filter class="org.plumbline.signal.filters.Butterworth"/>
  </extension>
</plugin>
