<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<fragment>
  <extension point="org.nonius.engine.engines">
    <engine id="faulty" name="A faulty engine" class="org.nonius.cli.FaultyExtension"/>
  </extension>
  <extension point="org.nonius.io.importers">
    <importer id="faulty" name="A faulty importer" endings="faulty" class="org.nonius.cli.FaultyExtension"/>
  </extension>
  <extension point="org.nonius.io.exporters">
    <exporter id="faulty" name="A faulty exporter" endings="faulty" class="org.nonius.cli.FaultyExtension"/>
    <exporter id="absent" name="An exporter without its class" endings="absent" class="org.nonius.cli.Absent"/>
  </extension>
  <extension point="org.nonius.cadastre.rules">
    <rules id="faulty" name="A faulty rule set" class="org.nonius.cli.FaultyExtension"/>
  </extension>
</fragment>
