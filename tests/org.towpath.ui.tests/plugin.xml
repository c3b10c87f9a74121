<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<!-- What a stranger's plug-in would contribute; see ContributionsIT. -->
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.towpath.ui.tests.mark" name="Mark" defaultHandler="org.towpath.ui.tests.MarkAsSurveyed"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.towpath.menu.any?after=additions">
      <command commandId="org.towpath.ui.tests.mark" label="Mark the line">
        <visibleWhen>
          <iterate ifEmpty="false"><instanceof value="org.towpath.model.mooring.MooringLine"/></iterate>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.towpath.menu.tree?after=additions">
      <command commandId="org.towpath.ui.tests.mark" label="Mark from the tree">
        <visibleWhen>
          <iterate ifEmpty="false"><instanceof value="org.towpath.model.core.Element"/></iterate>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.towpath.menu.diagram?after=additions">
      <command commandId="org.towpath.ui.tests.mark" label="Mark from the diagram">
        <visibleWhen>
          <iterate ifEmpty="false"><instanceof value="org.towpath.model.core.Element"/></iterate>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.towpath.menu.table?after=additions">
      <command commandId="org.towpath.ui.tests.mark" label="Mark from the table">
        <visibleWhen>
          <iterate ifEmpty="false"><instanceof value="org.towpath.model.core.Element"/></iterate>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.towpath.menu.results?after=additions">
      <command commandId="org.towpath.ui.tests.mark" label="Mark from the results">
        <visibleWhen>
          <iterate ifEmpty="false"><instanceof value="org.towpath.model.core.Element"/></iterate>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
