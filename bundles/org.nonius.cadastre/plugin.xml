<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="rules" name="Tolerance rule sets" schema="schema/rules.exsd"/>
  <extension point="org.nonius.cadastre.rules">
    <rules id="vermv" name="Austria, Vermessungsverordnung 2016, § 6" class="org.nonius.cadastre.internal.LimitFile$Austria"/>
    <rules id="alta" name="ALTA/ACSM 2011, relative positional precision" class="org.nonius.cadastre.internal.LimitFile$Alta"/>
    <rules id="traverse" name="Traverse misclosures, North Rhine-Westphalia"
        class="org.nonius.cadastre.internal.LimitFile$Traverses"/>
  </extension>
</plugin>
