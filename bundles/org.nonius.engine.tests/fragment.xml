<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<fragment>
  <extension point="org.nonius.engine.engines">
    <engine id="mean" name="Mean of the distances" class="org.nonius.engine.MeanEngine"/>
  </extension>
</fragment>
