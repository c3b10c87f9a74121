<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.towpath.analysis.analyses">
    <analysis id="mooring.hand" name="Moorings by the hand method" appliesTo="FloatingStructure" independent="true"
        class="org.towpath.mooring.hand.HandMethod"
        description="Wind, wave and current loads shared equally among the lines, with checks of every line, shackle and anchor.">
      <notChecked>Wave dynamics and snatch loads</notChecked>
      <notChecked>Wear, corrosion and fatigue</notChecked>
      <notChecked>Whether the ground gives the holding specified</notChecked>
      <notChecked>Contact with other structures and vessels</notChecked>
      <notChecked>Turning moments and unequal slack in the lines</notChecked>
      <notChecked>Tension along ground chains</notChecked>
    </analysis>
    <analysis id="mooring.line" name="One mooring line" appliesTo="SingleLine"
        class="org.towpath.mooring.line.LineAnalysis"
        description="The elastic catenary with seabed friction, segments, sinkers and floats: end forces, shape and force against offset.">
      <notChecked>Wave dynamics and snatch loads</notChecked>
      <notChecked>Wear, corrosion and fatigue</notChecked>
      <notChecked>The anchor and the shackles</notChecked>
    </analysis>
    <analysis id="mooring.equilibrium" name="Solved mooring forces" appliesTo="MooredBody" independent="true"
        class="org.towpath.mooring.forces.EquilibriumAnalysis"
        description="Where a structure or a vessel comes to rest under the design loads, and the force in every line, anchor, pile, fender and joint.">
      <notChecked>Wave dynamics and snatch loads</notChecked>
      <notChecked>Wear, corrosion and fatigue</notChecked>
      <notChecked>Whether the ground gives the holding specified</notChecked>
      <notChecked>Contact with other structures and vessels</notChecked>
      <notChecked>Oblique weather, broken lines and gangways</notChecked>
      <notChecked>Berthing, passing ships and ice</notChecked>
    </analysis>
    <analysis id="mooring.envelope" name="Mooring envelope" appliesTo="MooredBody" quick="false"
        class="org.towpath.mooring.forces.EnvelopeAnalysis"
        description="The worst forces over every wind direction, water level and broken line, with clearances and the wind that the mooring can stand.">
      <notChecked>Wave dynamics and snatch loads</notChecked>
      <notChecked>Wear, corrosion and fatigue</notChecked>
      <notChecked>Whether the ground gives the holding specified</notChecked>
      <notChecked>Berthing, passing ships and ice</notChecked>
      <notChecked>Flotation and strength of pontoons</notChecked>
      <notChecked>Fairways, and boats fouling lines</notChecked>
    </analysis>
    <analysis id="mooring.sizing" name="Mooring sizing" appliesTo="MooringLayout" quick="false" drawn="false"
        class="org.towpath.mooring.sizing.SizingAnalysis"
        description="The cheapest chains, lengths, sinkers and anchor ratings that pass the envelope.">
      <notChecked>Wave dynamics and snatch loads</notChecked>
      <notChecked>Wear, corrosion and fatigue</notChecked>
      <notChecked>Whether the ground gives the holding specified</notChecked>
      <notChecked>Sizes of piles, quay lines and bow moorings</notChecked>
      <notChecked>Depth, land and berths as drawn</notChecked>
    </analysis>
    <analysis id="mooring.materials" name="Anchor schedule and materials" appliesTo="MooringLayout"
        class="org.towpath.mooring.materials.Materials"
        description="Every anchor with its coordinates, and the chain, rope, shackles and anchors to order.">
      <notChecked>Whether the gear listed is strong enough</notChecked>
      <notChecked>Quantities of pontoons, piles, gangways and quay fittings</notChecked>
    </analysis>
  </extension>
  <extension point="org.towpath.model.edit.domains">
    <domain class="org.towpath.mooring.edit.MooringDomain" rank="100"/>
  </extension>
  <extension point="org.towpath.drawing.sheets">
    <sheets class="org.towpath.mooring.sheets.MooringSheets"/>
  </extension>
  <extension point="org.towpath.exchange.formats">
    <importer class="org.towpath.mooring.moordyn.MoorDynImport"/>
    <exporter class="org.towpath.mooring.moordyn.MoorDynExport"/>
  </extension>
</plugin>
