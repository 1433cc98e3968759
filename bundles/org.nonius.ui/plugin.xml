<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.nonius.ui.perspective" name="Survey" class="org.nonius.ui.SurveyPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.nonius.ui.extensions" name="Engines and Formats" class="org.nonius.ui.ExtensionsView"/>
  </extension>
</plugin>
