<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.towpath.analysis.analyses">
    <analysis id="lock.size" name="Lock size" appliesTo="Lock"
        class="org.towpath.analysis.waterway.lock.LockSize"
        description="The chamber by the textbook's and the Dutch rules, the gates and upper head, and the water used."/>
    <analysis id="lock.filling" name="Lock filling" appliesTo="Lock"
        class="org.towpath.analysis.waterway.lock.LockFilling"
        description="Level, discharge and hawser force while a chamber fills and empties, and the shortest valve time."/>
    <analysis id="lock.capacity" name="Lock capacity" appliesTo="Lock"
        class="org.towpath.analysis.waterway.lock.LockCapacity"
        description="The lock as a queue: mean wait, saturation, and the capacity at the allowed wait."/>
    <analysis id="lock.traffic" name="Lock traffic simulation" appliesTo="Lock" quick="false"
        class="org.towpath.analysis.waterway.lock.TrafficSimulation"
        description="A mixed fleet packed into one or more chambers: mean and 90th percentile waits with confidence intervals."/>
    <analysis id="canal.section" name="Canal section" appliesTo="Canal"
        class="org.towpath.analysis.waterway.canal.CanalSection"
        description="The least section and the widening in a bend, by the textbook and the Dutch profiles."/>
    <analysis id="canal.resistance" name="Resistance in a canal" appliesTo="Canal"
        class="org.towpath.analysis.waterway.canal.CanalResistance"
        description="Drawdown, resistance, power, limit speeds, squat and keel clearance."/>
    <analysis id="canal.width" name="Economic canal width" appliesTo="Canal"
        class="org.towpath.analysis.waterway.canal.EconomicWidth"
        description="The width at which digging and power together cost least."/>
    <analysis id="route.passage" name="Passage" appliesTo="Waterway"
        class="org.towpath.analysis.waterway.route.Passage"
        description="Every reach, bend, bridge and lock against the design vessel: the bottleneck, the greatest load and where to split."/>
    <analysis id="route.voyage" name="Voyage" appliesTo="Waterway"
        class="org.towpath.analysis.waterway.route.RoundTrip"
        description="Time, fuel, cost and emissions up and down, the speeds that burn least, and the same cargo by road and rail."/>
    <analysis id="route.search" name="Best convoy" appliesTo="RouteSearch" quick="false"
        class="org.towpath.analysis.waterway.search.BestConvoy"
        description="Every formation of a fleet through the passage and the voyage of a waterway, ranked by cost or productivity."/>
  </extension>
</plugin>
