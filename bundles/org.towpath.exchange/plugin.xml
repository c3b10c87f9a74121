<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.towpath.analysis.analyses">
    <analysis id="plan.site" name="Underlays and soundings" appliesTo="Plan"
        class="org.towpath.exchange.site.SiteCheck"
        description="Whether each underlay can be read, and whether each depth agrees with the soundings.">
      <notChecked>The datum and the grid of the underlays and soundings</notChecked>
    </analysis>
  </extension>
  <extension-point id="formats" name="File formats" schema="schema/formats.exsd"/>
</plugin>
