<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.towpath.analysis.analyses">
    <analysis id="ship.strength" name="Hull strength" appliesTo="Ship"
        class="org.towpath.ship.strength.HullStrength"
        description="Bending moments, pressures, scantlings, hull girder stress, buckling and fatigue of the midship section. Preliminary design, not class approval.">
      <notChecked>Class rules themselves</notChecked>
      <notChecked>Shear and torsion</notChecked>
      <notChecked>Transverse frames, bulkheads and the ends of the hull</notChecked>
      <notChecked>Tripping and web buckling</notChecked>
      <notChecked>Loading, unloading and flooding</notChecked>
      <notChecked>Stability, trim and rule freeboard</notChecked>
    </analysis>
    <analysis id="ship.engine" name="Choice of main engine" appliesTo="Ship" quick="false"
        class="org.towpath.ship.engine.EngineChoice"
        description="Sails the ship's whole life at its most profitable speed, and ranks engines and margins by the internal rate of return.">
      <notChecked>Propeller design and cavitation</notChecked>
      <notChecked>Shafting and torsional vibration</notChecked>
      <notChecked>Room and weight of the machinery</notChecked>
      <notChecked>Emission limits and rules on least power</notChecked>
      <notChecked>Loans, tax and depreciation</notChecked>
    </analysis>
  </extension>
  <extension point="org.towpath.model.edit.domains">
    <domain class="org.towpath.ship.edit.ShipDomain" rank="500"/>
  </extension>
  <extension point="org.towpath.drawing.sheets">
    <sheets class="org.towpath.ship.sheets.ShipSheets"/>
  </extension>
</plugin>
