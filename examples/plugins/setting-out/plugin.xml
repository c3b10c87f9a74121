<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.towpath.drawing.sheets">
    <sheets class="com.example.settingout.SettingOutSheet"/>
  </extension>
  <extension point="org.towpath.diagram.toolkits">
    <toolkits class="com.example.settingout.SurveyMarkTool"/>
  </extension>
  <extension point="org.towpath.exchange.formats">
    <exporter class="com.example.settingout.PointList"/>
  </extension>
</plugin>
