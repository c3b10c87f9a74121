<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="towpath" class="org.towpath.sirius.ProjectResourceFactory"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.towpath.sirius" name="Towpath"/>
    <wizard id="org.towpath.sirius.newModel" name="Towpath Model" category="org.towpath.sirius" class="org.towpath.sirius.NewModelWizard">
      <description>A .towpath file with a convoy and an empty mooring layout.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.emf.edit.itemProviderAdapterFactories">
    <factory uri="urn:towpath:core" class="org.towpath.sirius.properties.ElementProviders"
        supportedTypes="org.eclipse.emf.edit.provider.IEditingDomainItemProvider org.eclipse.emf.edit.provider.IStructuredItemContentProvider org.eclipse.emf.edit.provider.ITreeItemContentProvider org.eclipse.emf.edit.provider.IItemLabelProvider org.eclipse.emf.edit.provider.IItemPropertySource"/>
    <factory uri="urn:towpath:fleet" class="org.towpath.sirius.properties.ElementProviders"
        supportedTypes="org.eclipse.emf.edit.provider.IEditingDomainItemProvider org.eclipse.emf.edit.provider.IStructuredItemContentProvider org.eclipse.emf.edit.provider.ITreeItemContentProvider org.eclipse.emf.edit.provider.IItemLabelProvider org.eclipse.emf.edit.provider.IItemPropertySource"/>
    <factory uri="urn:towpath:mooring" class="org.towpath.sirius.properties.ElementProviders"
        supportedTypes="org.eclipse.emf.edit.provider.IEditingDomainItemProvider org.eclipse.emf.edit.provider.IStructuredItemContentProvider org.eclipse.emf.edit.provider.ITreeItemContentProvider org.eclipse.emf.edit.provider.IItemLabelProvider org.eclipse.emf.edit.provider.IItemPropertySource"/>
    <factory uri="urn:towpath:port" class="org.towpath.sirius.properties.ElementProviders"
        supportedTypes="org.eclipse.emf.edit.provider.IEditingDomainItemProvider org.eclipse.emf.edit.provider.IStructuredItemContentProvider org.eclipse.emf.edit.provider.ITreeItemContentProvider org.eclipse.emf.edit.provider.IItemLabelProvider org.eclipse.emf.edit.provider.IItemPropertySource"/>
    <factory uri="urn:towpath:ship" class="org.towpath.sirius.properties.ElementProviders"
        supportedTypes="org.eclipse.emf.edit.provider.IEditingDomainItemProvider org.eclipse.emf.edit.provider.IStructuredItemContentProvider org.eclipse.emf.edit.provider.ITreeItemContentProvider org.eclipse.emf.edit.provider.IItemLabelProvider org.eclipse.emf.edit.provider.IItemPropertySource"/>
    <factory uri="urn:towpath:waterway" class="org.towpath.sirius.properties.ElementProviders"
        supportedTypes="org.eclipse.emf.edit.provider.IEditingDomainItemProvider org.eclipse.emf.edit.provider.IStructuredItemContentProvider org.eclipse.emf.edit.provider.ITreeItemContentProvider org.eclipse.emf.edit.provider.IItemLabelProvider org.eclipse.emf.edit.provider.IItemPropertySource"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.towpath.sirius" name="Towpath"/>
    <view id="org.towpath.sirius.checks" name="Checks and Working" category="org.towpath.sirius" icon="icons/Checks.png"
        class="org.towpath.sirius.results.ChecksView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.eclipse.sirius.ui.tools.perspective.modeling">
      <view id="org.towpath.sirius.checks" relative="org.eclipse.ui.views.PropertySheet" relationship="stack" visible="false"/>
      <viewShortcut id="org.towpath.sirius.checks"/>
      <newWizardShortcut id="org.towpath.sirius.newModel"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <dynamic id="org.towpath.sirius.results" class="org.towpath.sirius.results.ResultActions"/>
    </menuContribution>
  </extension>
  <extension id="unreadable" name="Unreadable Towpath file" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
  </extension>
  <!-- These two extension points are Sirius's. Without it they are ignored. -->
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.towpath.sirius" name="Towpath" class="org.towpath.sirius.Registration"/>
  </extension>
  <extension point="org.eclipse.sirius.sessionManagerListener">
    <listener class="org.towpath.sirius.SessionHook"/>
  </extension>
</plugin>
