<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.nonius.io.importers">
    <importer id="starnet" name="STAR*NET data" endings="dat" class="org.nonius.io.exchange.starnet.StarNetImporter"
        description="Conventional observations and levelling."/>
    <importer id="landxml" name="LandXML" endings="xml,landxml" class="org.nonius.io.exchange.landxml.LandXmlImporter"
        description="Points, observations and parcels."/>
    <importer id="csv" name="CSV" endings="csv,tsv,txt" class="org.nonius.io.exchange.csv.CsvImporter"
        description="A list of points, observations, readings or staff readings."/>
  </extension>
  <extension point="org.nonius.io.exporters">
    <exporter id="starnet" name="STAR*NET data" endings="dat" class="org.nonius.io.exchange.starnet.StarNetExporter"
        description="Points and observations with their sigmas."/>
    <exporter id="landxml" name="LandXML 1.2" endings="xml,landxml" class="org.nonius.io.exchange.landxml.LandXmlExporter"
        description="Adjusted points, observations and parcels."/>
    <exporter id="csv" name="CSV" endings="csv" class="org.nonius.io.exchange.csv.CsvExporter"
        description="One table: points, observations or parcels."/>
    <exporter id="dxf" name="DXF" endings="dxf" class="org.nonius.io.exchange.map.DxfExporter"
        description="The plan in layers, for CAD."/>
    <exporter id="geojson" name="GeoJSON" endings="geojson" class="org.nonius.io.exchange.map.GeoJsonExporter"
        description="Points and parcels, in WGS 84 where the coordinate system is known."/>
    <exporter id="geopackage" name="GeoPackage" endings="gpkg" class="org.nonius.io.exchange.map.GeoPackageExporter"
        description="Points, parcels and observed lines, for GIS."/>
  </extension>
</plugin>
