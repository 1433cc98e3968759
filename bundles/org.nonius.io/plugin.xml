<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="importers" name="Importers" schema="schema/importers.exsd"/>
  <extension-point id="exporters" name="Exporters" schema="schema/exporters.exsd"/>
  <extension point="org.nonius.io.importers">
    <importer id="nonius" name="Nonius network or field book" endings="network,fieldbook"
        class="org.nonius.io.internal.ModelImporter" description="The models' own files."/>
  </extension>
  <extension point="org.nonius.io.exporters">
    <exporter id="network" name="Nonius network" endings="network"
        class="org.nonius.io.internal.NetworkExporter" description="Points, observations and settings, without loss."/>
    <exporter id="fieldbook" name="Nonius field book" endings="fieldbook"
        class="org.nonius.io.internal.FieldBookExporter" description="Readings as recorded, without loss."/>
  </extension>
</plugin>
