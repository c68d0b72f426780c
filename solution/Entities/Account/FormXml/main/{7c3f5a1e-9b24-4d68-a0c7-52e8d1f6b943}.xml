<?xml version="1.0" encoding="utf-8"?>
<forms type="main" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <systemform>
    <formid>{7c3f5a1e-9b24-4d68-a0c7-52e8d1f6b943}</formid>
    <IntroducedVersion>1.0.0.0</IntroducedVersion>
    <FormPresentation>1</FormPresentation>
    <FormActivationState>1</FormActivationState>
    <form showImage="false" shownavigationbar="false">
      <tabs>
        <tab name="qlab_tab" id="{4f9d46b1-070e-4216-a64f-932dab8c954a}" verticallayout="true" IsUserDefined="1" showlabel="true" expanded="true">
          <labels>
            <label description="Query Lab" languagecode="1033" />
            <label description="Query Lab" languagecode="1046" />
          </labels>
          <columns>
            <column width="100%">
              <sections>
                <section name="qlab_section" id="{deb739af-36c2-4347-9dac-cda714de9663}" showlabel="false" showbar="false" IsUserDefined="0" columns="1">
                  <labels>
                    <label description="Queries" languagecode="1033" />
                    <label description="Consultas" languagecode="1046" />
                  </labels>
                  <rows>
                    <row>
                      <cell id="{bfd5c52f-887e-4611-bb63-ac885eaaa825}" showlabel="false" colspan="1" rowspan="20" auto="true">
                        <labels>
                          <label description="Query Lab panel" languagecode="1033" />
                          <label description="Painel do Query Lab" languagecode="1046" />
                        </labels>
                        <control id="WebResource_QueryLab" classid="{9FDF5F91-88B1-47f4-AD53-C11EFC01A01D}">
                          <parameters>
                            <Url>qlab_/panel.html</Url>
                            <PassParameters>false</PassParameters>
                            <Security>false</Security>
                            <Scrolling>auto</Scrolling>
                            <Border>false</Border>
                          </parameters>
                        </control>
                      </cell>
                    </row>
                    <row /><row /><row /><row /><row /><row /><row /><row /><row /><row /><row /><row /><row /><row /><row /><row /><row /><row /><row />
                  </rows>
                </section>
              </sections>
            </column>
          </columns>
        </tab>
      </tabs>
      <!-- The name is required, so with it on the form a stray Save cannot create a blank account. -->
      <header id="{223ae0cb-9cba-4937-8a58-0dc490ddfae5}" celllabelposition="Top" columns="1">
        <rows>
          <row>
            <cell id="{00efadc9-cd6e-402a-8d85-7ed1d00799ca}" showlabel="true">
              <labels>
                <label description="Account Name" languagecode="1033" />
                <label description="Nome da Conta" languagecode="1046" />
              </labels>
              <control id="header_name" classid="{4273EDBD-AC1D-40d3-9FB2-095C621B552D}" datafieldname="name" />
            </cell>
          </row>
        </rows>
      </header>
      <events>
        <event name="onload" application="false" active="false">
          <Handlers>
            <Handler functionName="QueryLab.onLoad" libraryName="qlab_/ribbon.js" handlerUniqueId="{46702a2e-c99d-47f8-83fc-a3e2ed3d2588}" enabled="true" parameters="" passExecutionContext="true" />
          </Handlers>
        </event>
      </events>
      <formLibraries>
        <Library name="qlab_/ribbon.js" libraryUniqueId="{25dc1e1e-1e16-4e94-9e90-d5c2e7c4366a}" />
      </formLibraries>
      <!-- Last in order, for System Administrator and System Customizer only. -->
      <DisplayConditions Order="1000" FallbackForm="false">
        <Role Id="{627090ff-40a3-4053-8790-584edc5be201}" />
        <Role Id="{119f245c-3cc8-4b62-b31c-d1a046ced15d}" />
      </DisplayConditions>
    </form>
    <IsCustomizable>1</IsCustomizable>
    <CanBeDeleted>1</CanBeDeleted>
    <LocalizedNames>
      <LocalizedName description="Query Lab" languagecode="1033" />
      <LocalizedName description="Query Lab" languagecode="1046" />
    </LocalizedNames>
    <Descriptions>
      <Description description="Runs and checks the Web API query sample, and queries of your own." languagecode="1033" />
      <Description description="Executa e confere o exemplo de consultas da API Web, e as suas próprias consultas." languagecode="1046" />
    </Descriptions>
  </systemform>
</forms>
