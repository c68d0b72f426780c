<?xml version="1.0" encoding="utf-8"?>
<AppModuleSiteMap xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <SiteMapUniqueName>qlab_QueryLab</SiteMapUniqueName>
  <SiteMap IntroducedVersion="7.0.0.0">
    <Area Id="qlab_area" Title="Query Lab" ShowGroups="true" IntroducedVersion="7.0.0.0">
      <Titles>
        <Title LCID="1033" Title="Query Lab" />
        <Title LCID="1046" Title="Query Lab" />
      </Titles>
      <Group Id="qlab_group" Title="Queries" IsProfile="false" IntroducedVersion="7.0.0.0">
        <Titles>
          <Title LCID="1033" Title="Queries" />
          <Title LCID="1046" Title="Consultas" />
        </Titles>
        <!-- The app has no other Account form, so this list and its New button lead to Query Lab too. -->
        <SubArea Id="qlab_accounts" Entity="account" Client="All,Outlook,OutlookLaptopClient,OutlookWorkstationClient,Web" AvailableOffline="false" PassParams="false" Sku="All,OnPremise,Live,SPLA" />
        <SubArea Id="qlab_form" Title="Open Query Lab" Url="/main.aspx?pagetype=entityrecord&amp;etn=account&amp;formid=7c3f5a1e-9b24-4d68-a0c7-52e8d1f6b943" Icon="$webresource:qlab_/icon.svg" VectorIcon="/WebResources/qlab_/icon.svg" Client="All,Outlook,OutlookLaptopClient,OutlookWorkstationClient,Web" AvailableOffline="false" PassParams="false" Sku="All,OnPremise,Live,SPLA">
          <Titles>
            <Title LCID="1033" Title="Open Query Lab" />
            <Title LCID="1046" Title="Abrir o Query Lab" />
          </Titles>
        </SubArea>
        <SubArea Id="qlab_workbench" Title="Workbench" Url="$webresource:qlab_/workbench.html" Icon="$webresource:qlab_/icon.svg" VectorIcon="/WebResources/qlab_/icon.svg" Client="All,Outlook,OutlookLaptopClient,OutlookWorkstationClient,Web" AvailableOffline="false" PassParams="false" Sku="All,OnPremise,Live,SPLA">
          <Titles>
            <Title LCID="1033" Title="Workbench" />
            <Title LCID="1046" Title="Bancada" />
          </Titles>
        </SubArea>
      </Group>
    </Area>
  </SiteMap>
  <LocalizedNames>
    <LocalizedName description="Query Lab" languagecode="1033" />
    <LocalizedName description="Query Lab" languagecode="1046" />
  </LocalizedNames>
</AppModuleSiteMap>
