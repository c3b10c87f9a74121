<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.towpath.sirius.feature" label="Towpath for Sirius" version="1.1.0.qualifier" provider-name="Towpath">
  <description>Convoy formations, mooring layouts and a project map, with Towpath's checks and report. It needs Sirius with AQL support.</description>
  <requires>
    <import plugin="org.eclipse.core.runtime" version="3.26.0" match="compatible"/>
    <import plugin="org.eclipse.core.resources" version="3.18.0" match="compatible"/>
    <import plugin="org.eclipse.ui" version="3.201.0" match="compatible"/>
    <import plugin="org.eclipse.emf.ecore" version="2.33.0" match="compatible"/>
    <import plugin="org.eclipse.emf.ecore.change" version="2.14.0" match="compatible"/>
    <import plugin="org.eclipse.emf.edit" version="2.18.0" match="compatible"/>
  </requires>
  <plugin id="org.towpath.analysis" version="0.0.0"/>
  <plugin id="org.towpath.convoy" version="0.0.0"/>
  <plugin id="org.towpath.mooring" version="0.0.0"/>
  <plugin id="org.towpath.port" version="0.0.0"/>
  <plugin id="org.towpath.ship" version="0.0.0"/>
  <plugin id="org.towpath.waterway" version="0.0.0"/>
  <plugin id="org.towpath.drawing" version="0.0.0"/>
  <plugin id="org.towpath.exchange" version="0.0.0"/>
  <plugin id="org.towpath.model" version="0.0.0"/>
  <plugin id="org.towpath.model.edit" version="0.0.0"/>
  <plugin id="org.towpath.report" version="0.0.0"/>
  <plugin id="org.towpath.simulation" version="0.0.0"/>
  <plugin id="org.towpath.sirius" version="0.0.0"/>
  <plugin id="org.towpath.site" version="0.0.0"/>
  <plugin id="org.towpath.store" version="0.0.0"/>

  <plugin id="org.hipparchus.core" version="0.0.0"/>
  <plugin id="org.hipparchus.ode" version="0.0.0"/>
  <plugin id="org.locationtech.jts.jts-core" version="0.0.0"/>
</feature>
