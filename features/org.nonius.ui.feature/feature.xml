<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.nonius.ui.feature" label="Nonius User Interface" version="0.1.0.qualifier" provider-name="Nonius">
  <description>The survey perspective and its views.</description>
  <plugin id="org.nonius.ui" version="0.0.0"/>
</feature>
