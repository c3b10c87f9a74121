<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.towpath.analysis.analyses">
    <analysis id="lock.size" name="Lock size" appliesTo="Lock"
        class="org.towpath.waterway.lock.LockSize"
        description="The chamber by the textbook's and the Dutch rules, the gates and upper head, and the water used.">
      <notChecked>Approach channels and waiting berths</notChecked>
      <notChecked>Strength of the walls, floor and gates</notChecked>
      <notChecked>Headroom under gates and lock bridges</notChecked>
      <notChecked>Pool levels other than those entered</notChecked>
    </analysis>
    <analysis id="lock.filling" name="Lock filling" appliesTo="Lock"
        class="org.towpath.waterway.lock.LockFilling"
        description="Level, discharge and hawser force while a chamber fills and empties, and the shortest valve time.">
      <notChecked>The filling jet and waves in the chamber, which add to the hawser force</notChecked>
      <notChecked>Forces across the chamber</notChecked>
      <notChecked>The origin of the 0.95 ‰ limit, which is second-hand from an excerpt</notChecked>
      <notChecked>Strength of ropes and bollards</notChecked>
      <notChecked>Cavitation and air drawn into the culverts</notChecked>
    </analysis>
    <analysis id="lock.capacity" name="Lock capacity" appliesTo="Lock"
        class="org.towpath.waterway.lock.LockCapacity"
        description="The lock as a queue: mean wait, saturation, and the capacity at the allowed wait.">
      <notChecked>Stoppages for floods, ice, wind or repairs</notChecked>
      <notChecked>Daily peaks and pleasure craft</notChecked>
      <notChecked>Water supply for the lockages</notChecked>
      <notChecked>Approach channels and waiting berths</notChecked>
    </analysis>
    <analysis id="lock.traffic" name="Lock traffic simulation" appliesTo="Lock" quick="false"
        class="org.towpath.waterway.lock.TrafficSimulation"
        description="A mixed fleet packed into one or more chambers: mean and 90th percentile waits with confidence intervals.">
      <notChecked>Stoppages for floods, ice, wind or repairs</notChecked>
      <notChecked>Daily peaks and pleasure craft</notChecked>
      <notChecked>Water supply for the lockages</notChecked>
      <notChecked>Approach channels and waiting berths</notChecked>
    </analysis>
    <analysis id="canal.section" name="Canal section" appliesTo="Canal"
        class="org.towpath.waterway.canal.CanalSection"
        description="The least section and the widening in a bend, by the textbook and the Dutch profiles.">
      <notChecked>Bank stability and protection</notChecked>
      <notChecked>Width for side wind</notChecked>
      <notChecked>Sight lines in bends</notChecked>
      <notChecked>Vessels other than its design vessel</notChecked>
    </analysis>
    <analysis id="canal.resistance" name="Resistance in a canal" appliesTo="Canal"
        class="org.towpath.waterway.canal.CanalResistance"
        description="Drawdown, resistance, power, limit speeds, squat and keel clearance.">
      <notChecked>Meeting and overtaking</notChecked>
      <notChecked>A vessel off the axis or in a bend</notChecked>
      <notChecked>Bank stability and protection</notChecked>
      <notChecked>Vessels other than its design vessel</notChecked>
    </analysis>
    <analysis id="canal.width" name="Economic canal width" appliesTo="Canal"
        class="org.towpath.waterway.canal.EconomicWidth"
        description="The width at which digging and power together cost least.">
      <notChecked>The canal as drawn</notChecked>
      <notChecked>Land, bridges and bank protection in the cost</notChecked>
      <notChecked>Meeting and overtaking</notChecked>
    </analysis>
    <analysis id="route.passage" name="Passage" appliesTo="Waterway"
        class="org.towpath.waterway.route.Passage"
        description="Every reach, bend, bridge and lock against the design vessel: the bottleneck, the greatest load and where to split.">
      <notChecked>Width for side wind</notChecked>
      <notChecked>Cross-currents, and bridges or locks in a bend</notChecked>
      <notChecked>Sight lines in bends</notChecked>
      <notChecked>Steering and stopping</notChecked>
      <notChecked>Hawser forces in the locks, which each lock's filling checks</notChecked>
      <notChecked>How many days a year the levels hold</notChecked>
    </analysis>
    <analysis id="route.voyage" name="Voyage" appliesTo="Waterway"
        class="org.towpath.waterway.route.RoundTrip"
        description="Time, fuel, cost and emissions up and down, the speeds that burn least, and the same cargo by road and rail.">
      <notChecked>Levels other than the voyage's</notChecked>
      <notChecked>Stoppages for floods, ice, wind or repairs</notChecked>
      <notChecked>Rest hours of the crew</notChecked>
      <notChecked>Hawser forces in the locks, which each lock's filling checks</notChecked>
      <notChecked>Steering and stopping</notChecked>
      <notChecked>Width for side wind</notChecked>
    </analysis>
    <analysis id="route.search" name="Best convoy" appliesTo="RouteSearch" quick="false"
        class="org.towpath.waterway.search.BestConvoy"
        description="Every formation of a fleet through the passage and the voyage of a waterway, ranked by cost or productivity.">
      <notChecked>Hawser forces in the locks, which each lock's filling checks</notChecked>
      <notChecked>Strength of lashings</notChecked>
      <notChecked>Steering and stopping</notChecked>
      <notChecked>Width for side wind</notChecked>
      <notChecked>How many days a year the levels hold</notChecked>
    </analysis>
  </extension>
  <extension point="org.towpath.model.edit.domains">
    <domain class="org.towpath.waterway.edit.WaterwayDomain" rank="300"/>
  </extension>
  <extension point="org.towpath.drawing.sheets">
    <sheets class="org.towpath.waterway.sheets.WaterwaySheets"/>
  </extension>
</plugin>
