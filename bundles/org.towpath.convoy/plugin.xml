<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.towpath.analysis.analyses">
    <analysis id="convoy.performance" name="Convoy performance" appliesTo="Convoy"
        class="org.towpath.convoy.performance.Performance"
        description="Draughts, speed, power, fuel, the operating indicators and the cost of a round trip, with their error bands.">
      <notChecked>Locks, bridges, bends and banks</notChecked>
      <notChecked>Steering and stopping</notChecked>
      <notChecked>Strength of lashings</notChecked>
      <notChecked>Stability, trim and rule freeboard</notChecked>
      <notChecked>Wind and waves</notChecked>
    </analysis>
    <analysis id="convoy.dispatch" name="Transport tasks" appliesTo="Convoy"
        class="org.towpath.convoy.dispatch.Dispatch"
        description="For a wanted speed: the speed reached, the largest convoy and the smallest pusher, by the dispatcher's and the graphical method.">
      <notChecked>Locks, bridges, bends and banks</notChecked>
      <notChecked>Steering and stopping</notChecked>
      <notChecked>Strength of lashings</notChecked>
      <notChecked>Stability, trim and rule freeboard</notChecked>
      <notChecked>Wind and waves</notChecked>
    </analysis>
    <analysis id="convoy.search" name="Best formation" appliesTo="FormationSearch"
        class="org.towpath.convoy.search.BestFormation"
        description="The formations that a fleet can make for a reach, ranked by productivity or cost.">
      <notChecked>Locks, bridges, bends and banks</notChecked>
      <notChecked>Steering and stopping</notChecked>
      <notChecked>Strength of lashings</notChecked>
      <notChecked>Stability, trim and rule freeboard</notChecked>
      <notChecked>Wind and waves</notChecked>
    </analysis>
    <analysis id="convoy.compare" name="Convoys side by side" appliesTo="ConvoyComparison"
        class="org.towpath.convoy.performance.SideBySide"
        description="Speed, productivity and specific resistance of several convoys in the same water and at the same engine regime.">
      <notChecked>Locks, bridges, bends and banks</notChecked>
      <notChecked>Steering and stopping</notChecked>
      <notChecked>Strength of lashings</notChecked>
      <notChecked>Stability, trim and rule freeboard</notChecked>
      <notChecked>Wind and waves</notChecked>
    </analysis>
    <analysis id="convoy.trial" name="Speed trial" appliesTo="Trial"
        class="org.towpath.convoy.trial.TrialAnalysis"
        description="Reduces measured runs to indicators, finds the most productive speed, and holds the engines against the test bed.">
      <notChecked>Corrections for depth, wind and temperature</notChecked>
      <notChecked>Accuracy of the instruments</notChecked>
      <notChecked>Acceptance limits of engines and propellers</notChecked>
    </analysis>
  </extension>
  <extension point="org.towpath.model.edit.domains">
    <domain class="org.towpath.convoy.edit.ConvoyDomain" rank="200"/>
  </extension>
  <extension point="org.towpath.drawing.sheets">
    <sheets class="org.towpath.convoy.sheets.ConvoySheets"/>
  </extension>
</plugin>
