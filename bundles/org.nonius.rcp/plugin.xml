<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.nonius.rcp.Application"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Nonius" application="org.nonius.rcp.application">
      <property name="appName" value="Nonius"/>
      <property name="aboutText" value="Nonius&#10;&#10;Adjustment of survey networks."/>
    </product>
  </extension>
</plugin>
