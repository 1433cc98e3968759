<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="nonius" label="Nonius"/>
  <feature id="org.nonius.core.feature"><category name="nonius"/></feature>
  <feature id="org.nonius.ui.feature"><category name="nonius"/></feature>
  <feature id="org.nonius.sdk.feature"><category name="nonius"/></feature>
  <!-- For an Eclipse that has no GEF of its own, and so takes the old one from here. -->
  <bundle id="org.nonius.gef.compat"><category name="nonius"/></bundle>

  <!-- So that an extension builds, and runs its tests, against this site alone. -->
  <bundle id="org.eclipse.equinox.launcher"/>
  <bundle id="org.eclipse.jdt.annotation"/>
  <bundle id="junit-jupiter-engine"/>
  <bundle id="junit-jupiter-params"/>
  <bundle id="junit-platform-launcher"/>
  <bundle id="org.apiguardian.api"/>
</site>
