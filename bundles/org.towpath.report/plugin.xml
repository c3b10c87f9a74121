<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="formats" name="Report formats" schema="schema/formats.exsd"/>
  <extension point="org.towpath.report.formats">
    <report class="org.towpath.report.pdf.PdfFormat" rank="100"/>
    <report class="org.towpath.report.HtmlFormat" rank="200"/>
    <report class="org.towpath.report.WorkbookFormat" rank="300"/>
  </extension>
</plugin>
