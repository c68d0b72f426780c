<?xml version="1.0" encoding="utf-8"?>
<RibbonDiffXml>
  <CustomActions>
    <CustomAction Id="qlab.account.Run.CustomAction" Location="Mscrm.Form.account.MainTab.Save.Controls._children" Sequence="75">
      <CommandUIDefinition>
        <Button
          Id="qlab.account.Run.Button"
          Command="qlab.account.Run.Command"
          Sequence="75"
          TemplateAlias="o2"
          LabelText="$LocLabels:qlab.account.Run.Label"
          Alt="$LocLabels:qlab.account.Run.Label"
          ToolTipTitle="$LocLabels:qlab.account.Run.Label"
          ToolTipDescription="$LocLabels:qlab.account.Run.ToolTip"
          ModernImage="$webresource:qlab_/icon.svg" />
      </CommandUIDefinition>
    </CustomAction>
  </CustomActions>
  <Templates>
    <RibbonTemplates Id="Mscrm.Templates" />
  </Templates>
  <CommandDefinitions>
    <CommandDefinition Id="qlab.account.Run.Command">
      <EnableRules />
      <DisplayRules>
        <DisplayRule Id="qlab.account.MayWriteWebResources" />
      </DisplayRules>
      <Actions>
        <JavaScriptFunction Library="$webresource:qlab_/ribbon.js" FunctionName="QueryLab.run">
          <CrmParameter Value="PrimaryControl" />
        </JavaScriptFunction>
      </Actions>
    </CommandDefinition>
  </CommandDefinitions>
  <RuleDefinitions>
    <TabDisplayRules />
    <DisplayRules>
      <DisplayRule Id="qlab.account.MayWriteWebResources">
        <EntityPrivilegeRule EntityName="webresource" PrivilegeType="Write" PrivilegeDepth="Global" Default="true" />
      </DisplayRule>
    </DisplayRules>
    <EnableRules />
  </RuleDefinitions>
  <LocLabels>
    <LocLabel Id="qlab.account.Run.Label">
      <Titles>
        <Title description="Run query sample" languagecode="1033" />
        <Title description="Executar exemplo de consultas" languagecode="1046" />
      </Titles>
    </LocLabel>
    <LocLabel Id="qlab.account.Run.ToolTip">
      <Titles>
        <Title description="Creates 44 sample records, queries them and deletes them. On another form, it opens the Query Lab form." languagecode="1033" />
        <Title description="Cria 44 registros de exemplo, consulta-os e os exclui. Em outro formulário, abre o formulário Query Lab." languagecode="1046" />
      </Titles>
    </LocLabel>
  </LocLabels>
</RibbonDiffXml>
