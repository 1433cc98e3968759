<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.nonius.io.importers">
    <importer id="gama" name="gama-local XML" endings="gkf,xml" class="org.nonius.io.gama.GamaImporter"
        description="Input files of GNU Gama for local networks."/>
  </extension>
  <extension point="org.nonius.io.exporters">
    <exporter id="gama" name="gama-local XML" endings="gkf,xml" class="org.nonius.io.gama.GamaExporter"
        description="An input file for GNU Gama."/>
  </extension>
</plugin>
