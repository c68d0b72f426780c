<?xml version="1.0" encoding="utf-8"?>
<AppModule xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <UniqueName>qlab_QueryLab</UniqueName>
  <IntroducedVersion>1.0.0.0</IntroducedVersion>
  <WebResourceId>28171c5d-06b2-49e8-b1a7-5f51c5c56d25</WebResourceId>
  <FormFactor>1</FormFactor>
  <ClientType>4</ClientType>
  <AppModuleComponents>
    <AppModuleComponent type="1" schemaName="account" />
    <AppModuleComponent type="60" id="{7c3f5a1e-9b24-4d68-a0c7-52e8d1f6b943}" />
    <AppModuleComponent type="62" schemaName="qlab_QueryLab" />
  </AppModuleComponents>
  <AppModuleRoleMaps>
    <Role id="{627090ff-40a3-4053-8790-584edc5be201}" />
    <Role id="{119f245c-3cc8-4b62-b31c-d1a046ced15d}" />
  </AppModuleRoleMaps>
  <LocalizedNames>
    <LocalizedName description="Query Lab" languagecode="1033" />
    <LocalizedName description="Query Lab" languagecode="1046" />
  </LocalizedNames>
  <Descriptions>
    <Description description="Runs and checks the Web API query sample, and queries of your own." languagecode="1033" />
    <Description description="Executa e confere o exemplo de consultas da API Web, e as suas próprias consultas." languagecode="1046" />
  </Descriptions>
</AppModule>
