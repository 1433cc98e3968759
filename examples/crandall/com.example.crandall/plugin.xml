<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.nonius.engine.engines">
    <engine id="crandall" name="Crandall's rule" class="com.example.crandall.CrandallEngine"
        description="Holds the balanced bearings of a traverse, and puts the misclosure into its lengths."/>
  </extension>
  <extension point="org.nonius.io.exporters">
    <exporter id="stake-out" name="Stake-out list" endings="stake" class="com.example.crandall.StakeOutExporter"
        description="The bearing and distance from one station to every other point."/>
  </extension>
</plugin>
