<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.nonius.io.exporters">
    <exporter id="json" name="Result as JSON" endings="json" class="org.nonius.io.report.JsonExporter"
        description="The whole result, for programs."/>
    <exporter id="text" name="Text report" endings="txt" class="org.nonius.io.report.TextReport"
        description="The whole result, for people."/>
    <exporter id="html" name="HTML report" endings="html,htm" class="org.nonius.io.report.HtmlReport"
        description="Inputs, plan, tables, sheets and verdicts in one file."/>
    <exporter id="pdf" name="PDF report" endings="pdf" class="org.nonius.io.report.PdfReport"
        description="The same on A4, to sign and hand in."/>
    <exporter id="svg" name="Plan as SVG" endings="svg" class="org.nonius.io.report.SvgExporter"
        description="Points, observed lines, parcels and ellipses."/>
  </extension>
</plugin>
