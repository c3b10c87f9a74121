<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.towpath.model.edit.domains">
    <rule class="org.towpath.site.Depths$Rule"/>
  </extension>
</plugin>
