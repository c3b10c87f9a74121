<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.towpath.diagram.editor" name="Diagram" class="org.towpath.diagram.editor.DiagramEditor"/>
  </extension>
  <extension-point id="toolkits" name="Toolkits" schema="schema/toolkits.exsd"/>
</plugin>
