<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.nonius.engine.engines">
    <engine id="hammer" name="Hammer's figure" class="org.nonius.engine.intersection.HammerEngine"
        description="Adjusts single points from their lines of position, or checks a point picked by eye."/>
    <engine id="engel" name="Engel's coefficients" class="org.nonius.engine.intersection.EngelEngine"
        description="Adjusts points from outer and inner directions, each weighted by the square of its length."/>
    <engine id="flucht" name="Morpurgo's Fluchtmethode" class="org.nonius.engine.intersection.FluchtEngine"
        description="Resects stations twice, orients their readings, and intersects and checks every boundary point."/>
  </extension>
</plugin>
