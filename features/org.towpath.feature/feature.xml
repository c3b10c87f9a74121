<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.towpath.feature" label="Towpath" version="1.1.0.qualifier">
  <plugin id="org.towpath.analysis" version="0.0.0"/>
  <plugin id="org.towpath.cli" version="0.0.0"/>
  <plugin id="org.towpath.convoy" version="0.0.0"/>
  <plugin id="org.towpath.convoy.ui" version="0.0.0"/>
  <plugin id="org.towpath.diagram" version="0.0.0"/>
  <plugin id="org.towpath.drawing" version="0.0.0"/>
  <plugin id="org.towpath.exchange" version="0.0.0"/>
  <plugin id="org.towpath.gef.compat" version="0.0.0"/>
  <plugin id="org.towpath.history" version="0.0.0"/>
  <plugin id="org.towpath.model" version="0.0.0"/>
  <plugin id="org.towpath.model.edit" version="0.0.0"/>
  <plugin id="org.towpath.mooring" version="0.0.0"/>
  <plugin id="org.towpath.mooring.ui" version="0.0.0"/>
  <plugin id="org.towpath.port" version="0.0.0"/>
  <plugin id="org.towpath.port.ui" version="0.0.0"/>
  <plugin id="org.towpath.report" version="0.0.0"/>
  <plugin id="org.towpath.ship" version="0.0.0"/>
  <plugin id="org.towpath.ship.ui" version="0.0.0"/>
  <plugin id="org.towpath.simulation" version="0.0.0"/>
  <plugin id="org.towpath.site" version="0.0.0"/>
  <plugin id="org.towpath.store" version="0.0.0"/>
  <plugin id="org.towpath.testkit" version="0.0.0"/>
  <plugin id="org.towpath.ui" version="0.0.0"/>
  <plugin id="org.towpath.waterway" version="0.0.0"/>
  <plugin id="org.towpath.waterway.ui" version="0.0.0"/>

  <!-- Only what no manifest requires; Tycho adds the rest. -->
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="slf4j.nop" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" version="0.0.0" os="linux" ws="gtk" arch="x86_64"/>
  <plugin id="org.eclipse.e4.ui.swt.gtk" version="0.0.0" os="linux" ws="gtk"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" version="0.0.0" os="win32" ws="win32" arch="x86_64"/>
  <plugin id="org.eclipse.e4.ui.swt.win32" version="0.0.0" os="win32" ws="win32"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" version="0.0.0" os="macosx" ws="cocoa" arch="aarch64"/>
  <plugin id="org.eclipse.e4.ui.workbench.renderers.swt.cocoa" version="0.0.0" os="macosx" ws="cocoa"/>
</feature>
