<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.towpath.analysis.analyses">
    <analysis id="port.berths" name="Berths, cranes and economics" appliesTo="Terminal"
        class="org.towpath.port.berths.BerthAnalysis"
        description="Grab, crane output, the queue for the berths, yearly costs, and the number of berths that pays best.">
      <notChecked>Waiting for room in store</notChecked>
      <notChecked>Stoppages for floods, ice, wind or repairs</notChecked>
      <notChecked>The cranes' lift at full reach</notChecked>
      <notChecked>The volume of the holds</notChecked>
      <notChecked>Peaks within a month</notChecked>
      <notChecked>Costs of land, dredging and rail</notChecked>
    </analysis>
    <analysis id="port.storage" name="Storage" appliesTo="Terminal"
        class="org.towpath.port.storage.StorageAnalysis"
        description="The storage that the traffic needs through the year, and in the mean month by dwell time and by the textbook's modules.">
      <notChecked>Bearing capacity of the ground</notChecked>
      <notChecked>Heaps' slopes, and aisles within a store</notChecked>
      <notChecked>Moving cargo beyond the cranes' reach</notChecked>
      <notChecked>Fire, dust and drainage</notChecked>
    </analysis>
    <analysis id="port.layout" name="Basin, levels, rail and anchorage" appliesTo="Terminal"
        class="org.towpath.port.layout.LayoutAnalysis"
        description="Checks the drawn basin, depths, terrain level, shores, the way in, tracks, anchorage, crane reach and overlaps.">
      <notChecked>Depth, headroom, turns and moored vessels on the way in</notChecked>
      <notChecked>Banks and shoals that are not drawn</notChecked>
      <notChecked>Strength of quay walls, fenders and bollards</notChecked>
      <notChecked>Current, wind and waves at berths and anchorages</notChecked>
      <notChecked>Hoisting height, conveyors, roads and the tracks' connections</notChecked>
      <notChecked>Waiting for room in store</notChecked>
    </analysis>
    <analysis id="port.traffic" name="Port traffic simulation" appliesTo="Terminal" quick="false"
        class="org.towpath.port.traffic.TrafficAnalysis"
        description="Simulates vessels, berths, cranes, stores and trains through the seasons, with confidence intervals.">
      <notChecked>Stoppages for floods, ice, wind or repairs</notChecked>
      <notChecked>Cargo that goes straight to wagons</notChecked>
      <notChecked>Late or missing trains</notChecked>
    </analysis>
  </extension>
  <extension point="org.towpath.model.edit.domains">
    <domain class="org.towpath.port.edit.PortDomain" rank="400"/>
  </extension>
  <extension point="org.towpath.drawing.sheets">
    <sheets class="org.towpath.port.sheets.PortSheets"/>
  </extension>
</plugin>
