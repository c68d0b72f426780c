<?xml version="1.0" encoding="utf-8"?>
<ImportExportXml version="9.0.0.2090" SolutionPackageVersion="9.0" languagecode="1033" generatedBy="CrmLive" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <SolutionManifest>
    <UniqueName>QueryLab</UniqueName>
    <LocalizedNames>
      <LocalizedName description="Query Lab" languagecode="1033" />
      <LocalizedName description="Query Lab" languagecode="1046" />
    </LocalizedNames>
    <Descriptions>
      <Description description="Runs and checks the Web API query sample, and queries of your own." languagecode="1033" />
      <Description description="Executa e confere o exemplo de consultas da API Web, e as suas próprias consultas." languagecode="1046" />
    </Descriptions>
    <!-- The build sets Version from package.json, and Managed for each zip. -->
    <Version>0.0.0.0</Version>
    <Managed>2</Managed>
    <Publisher>
      <UniqueName>QueryLab</UniqueName>
      <LocalizedNames>
        <LocalizedName description="Query Lab" languagecode="1033" />
        <LocalizedName description="Query Lab" languagecode="1046" />
      </LocalizedNames>
      <Descriptions />
      <EMailAddress xsi:nil="true" />
      <SupportingWebsiteUrl xsi:nil="true" />
      <CustomizationPrefix>qlab</CustomizationPrefix>
      <CustomizationOptionValuePrefix>73512</CustomizationOptionValuePrefix>
      <Addresses>
        <Address>
          <AddressNumber>1</AddressNumber>
          <AddressTypeCode>1</AddressTypeCode>
          <City xsi:nil="true" />
          <County xsi:nil="true" />
          <Country xsi:nil="true" />
          <Fax xsi:nil="true" />
          <FreightTermsCode xsi:nil="true" />
          <ImportSequenceNumber xsi:nil="true" />
          <Latitude xsi:nil="true" />
          <Line1 xsi:nil="true" />
          <Line2 xsi:nil="true" />
          <Line3 xsi:nil="true" />
          <Longitude xsi:nil="true" />
          <Name xsi:nil="true" />
          <PostalCode xsi:nil="true" />
          <PostOfficeBox xsi:nil="true" />
          <PrimaryContactName xsi:nil="true" />
          <ShippingMethodCode>1</ShippingMethodCode>
          <StateOrProvince xsi:nil="true" />
          <Telephone1 xsi:nil="true" />
          <Telephone2 xsi:nil="true" />
          <Telephone3 xsi:nil="true" />
          <TimeZoneRuleVersionNumber xsi:nil="true" />
          <UPSZone xsi:nil="true" />
          <UTCOffset xsi:nil="true" />
          <UTCConversionTimeZoneCode xsi:nil="true" />
        </Address>
        <Address>
          <AddressNumber>2</AddressNumber>
          <AddressTypeCode>1</AddressTypeCode>
          <City xsi:nil="true" />
          <County xsi:nil="true" />
          <Country xsi:nil="true" />
          <Fax xsi:nil="true" />
          <FreightTermsCode xsi:nil="true" />
          <ImportSequenceNumber xsi:nil="true" />
          <Latitude xsi:nil="true" />
          <Line1 xsi:nil="true" />
          <Line2 xsi:nil="true" />
          <Line3 xsi:nil="true" />
          <Longitude xsi:nil="true" />
          <Name xsi:nil="true" />
          <PostalCode xsi:nil="true" />
          <PostOfficeBox xsi:nil="true" />
          <PrimaryContactName xsi:nil="true" />
          <ShippingMethodCode>1</ShippingMethodCode>
          <StateOrProvince xsi:nil="true" />
          <Telephone1 xsi:nil="true" />
          <Telephone2 xsi:nil="true" />
          <Telephone3 xsi:nil="true" />
          <TimeZoneRuleVersionNumber xsi:nil="true" />
          <UPSZone xsi:nil="true" />
          <UTCOffset xsi:nil="true" />
          <UTCConversionTimeZoneCode xsi:nil="true" />
        </Address>
      </Addresses>
    </Publisher>
    <RootComponents>
      <RootComponent type="1" schemaName="account" behavior="2" />
      <RootComponent type="60" id="{7c3f5a1e-9b24-4d68-a0c7-52e8d1f6b943}" behavior="0" />
      <RootComponent type="61" schemaName="qlab_/builder.js" behavior="0" />
      <RootComponent type="61" schemaName="qlab_/chart.js" behavior="0" />
      <RootComponent type="61" schemaName="qlab_/dialogs.js" behavior="0" />
      <RootComponent type="61" schemaName="qlab_/export.js" behavior="0" />
      <RootComponent type="61" schemaName="qlab_/grid.js" behavior="0" />
      <RootComponent type="61" schemaName="qlab_/icon.svg" behavior="0" />
      <RootComponent type="61" schemaName="qlab_/notices.html" behavior="0" />
      <RootComponent type="61" schemaName="qlab_/page.js" behavior="0" />
      <RootComponent type="61" schemaName="qlab_/panel.css" behavior="0" />
      <RootComponent type="61" schemaName="qlab_/panel.html" behavior="0" />
      <RootComponent type="61" schemaName="qlab_/panel.js" behavior="0" />
      <RootComponent type="61" schemaName="qlab_/paste.js" behavior="0" />
      <RootComponent type="61" schemaName="qlab_/edit.js" behavior="0" />
      <RootComponent type="61" schemaName="qlab_/fetchxml.js" behavior="0" />
      <RootComponent type="61" schemaName="qlab_/odata.js" behavior="0" />
      <RootComponent type="61" schemaName="qlab_/ranges.js" behavior="0" />
      <RootComponent type="61" schemaName="qlab_/ribbon.js" behavior="0" />
      <RootComponent type="61" schemaName="qlab_/sql.js" behavior="0" />
      <RootComponent type="61" schemaName="qlab_/workbench.css" behavior="0" />
      <RootComponent type="61" schemaName="qlab_/workbench.html" behavior="0" />
      <RootComponent type="61" schemaName="qlab_/workbench.js" behavior="0" />
      <RootComponent type="61" schemaName="qlab_/xlsx.js" behavior="0" />
      <RootComponent type="62" schemaName="qlab_QueryLab" behavior="0" />
      <RootComponent type="80" schemaName="qlab_QueryLab" behavior="0" />
    </RootComponents>
    <MissingDependencies />
  </SolutionManifest>
</ImportExportXml>
