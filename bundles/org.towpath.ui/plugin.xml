<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.towpath.ui.app.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Towpath" application="org.towpath.ui.application">
      <property name="appName" value="Towpath"/>
      <property name="windowImages" value="icons/towpath-128.png"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.services">
    <serviceFactory factoryClass="org.towpath.ui.session.SessionFactory">
      <service serviceClass="org.towpath.ui.session.Session"/>
    </serviceFactory>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.towpath.ui.design" name="Design" class="org.towpath.ui.app.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.towpath.ui.project" name="Project" icon="icons/tree.svg" class="org.towpath.ui.tree.ProjectView"/>
    <view id="org.towpath.ui.properties" name="Properties" icon="icons/properties.svg" class="org.towpath.ui.properties.PropertiesView"/>
    <view id="org.towpath.ui.results" name="Results" icon="icons/results.svg" class="org.towpath.ui.results.ResultsView"/>
    <view id="org.towpath.ui.findings" name="Findings" icon="icons/warning.svg" class="org.towpath.ui.results.FindingsView"/>
    <view id="org.towpath.ui.changes" name="Changes" icon="icons/undo.svg" class="org.towpath.ui.history.ChangesView"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.towpath.ui.start" name="Start" icon="icons/towpath.svg" class="org.towpath.ui.start.StartPage"/>
    <editor id="org.towpath.ui.overview" name="Overview" icon="icons/results.svg" class="org.towpath.ui.results.OverviewPage"/>
    <editor id="org.towpath.ui.list" name="Table" icon="icons/properties.svg" class="org.towpath.ui.properties.ListPage"/>
    <editor id="org.towpath.ui.manual" name="Manual" icon="icons/note.svg" class="org.towpath.ui.help.Manual"/>
    <editor id="org.towpath.ui.whatIf" name="What if" icon="icons/results.svg" class="org.towpath.ui.whatif.WhatIfPage"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.towpath.ui.new" name="New Project"/>
    <command id="org.towpath.ui.open" name="Open"/>
    <command id="org.towpath.ui.save" name="Save"/>
    <command id="org.towpath.ui.saveAs" name="Save As"/>
    <command id="org.towpath.ui.report" name="Write Report"/>
    <command id="org.towpath.ui.quit" name="Quit"/>
    <command id="org.towpath.ui.undo" name="Undo"/>
    <command id="org.towpath.ui.redo" name="Redo"/>
    <command id="org.towpath.ui.cut" name="Cut"/>
    <command id="org.towpath.ui.copy" name="Copy"/>
    <command id="org.towpath.ui.paste" name="Paste"/>
    <command id="org.towpath.ui.selectAll" name="Select All"/>
    <command id="org.towpath.ui.find" name="Find"/>
    <command id="org.towpath.ui.help" name="Manual"/>
    <command id="org.towpath.ui.runAll" name="Run All Analyses"/>
  </extension>
  <!-- A scheme with no parent, so that none of the IDE's shortcuts is left. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.towpath.ui.keys" name="Towpath"/>
    <key commandId="org.towpath.ui.new" sequence="M1+N" schemeId="org.towpath.ui.keys"/>
    <key commandId="org.towpath.ui.open" sequence="M1+O" schemeId="org.towpath.ui.keys"/>
    <key commandId="org.towpath.ui.save" sequence="M1+S" schemeId="org.towpath.ui.keys"/>
    <key commandId="org.towpath.ui.saveAs" sequence="M1+M2+S" schemeId="org.towpath.ui.keys"/>
    <key commandId="org.towpath.ui.report" sequence="M1+P" schemeId="org.towpath.ui.keys"/>
    <key commandId="org.towpath.ui.quit" sequence="M1+Q" schemeId="org.towpath.ui.keys"/>
    <key commandId="org.towpath.ui.undo" sequence="M1+Z" schemeId="org.towpath.ui.keys"/>
    <key commandId="org.towpath.ui.redo" sequence="M1+Y" schemeId="org.towpath.ui.keys"/>
    <key commandId="org.towpath.ui.redo" sequence="M1+M2+Z" schemeId="org.towpath.ui.keys"/>
    <key commandId="org.towpath.ui.cut" sequence="M1+X" schemeId="org.towpath.ui.keys"/>
    <key commandId="org.towpath.ui.copy" sequence="M1+C" schemeId="org.towpath.ui.keys"/>
    <key commandId="org.towpath.ui.paste" sequence="M1+V" schemeId="org.towpath.ui.keys"/>
    <key commandId="org.towpath.ui.selectAll" sequence="M1+A" schemeId="org.towpath.ui.keys"/>
    <key commandId="org.towpath.ui.help" sequence="F1" schemeId="org.towpath.ui.keys"/>
    <key commandId="org.eclipse.ui.window.nextEditor" sequence="M1+F6" schemeId="org.towpath.ui.keys"/>
    <key commandId="org.eclipse.ui.window.nextView" sequence="M1+F7" schemeId="org.towpath.ui.keys"/>
    <key commandId="org.eclipse.ui.window.activateEditor" sequence="F12" schemeId="org.towpath.ui.keys"/>
    <key commandId="org.eclipse.ui.window.maximizePart" sequence="M1+M" schemeId="org.towpath.ui.keys"/>
    <key commandId="org.eclipse.ui.file.close" sequence="M1+W" schemeId="org.towpath.ui.keys"/>
    <key commandId="org.towpath.ui.find" sequence="M1+F" schemeId="org.towpath.ui.keys"/>
    <key commandId="org.towpath.ui.runAll" sequence="F9" schemeId="org.towpath.ui.keys"/>
  </extension>
</plugin>
