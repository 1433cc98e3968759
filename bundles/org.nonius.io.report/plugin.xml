<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.nonius.io.exporters">
    <exporter id="json" name="Result as JSON" endings="json" class="org.nonius.io.report.JsonExporter"
        description="The whole result, for programs."/>
    <exporter id="text" name="Text report" endings="txt" class="org.nonius.io.report.TextReport"
        description="The whole result, for people."/>
  </extension>
</plugin>
