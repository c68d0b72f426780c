<?xml version="1.0" encoding="utf-8"?>
<WebResource xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <WebResourceId>{21010463-69ee-4caf-b833-1bb41cbf9e07}</WebResourceId>
  <Name>qlab_/workbench.html</Name>
  <DisplayName>Query Lab workbench page</DisplayName>
  <WebResourceType>1</WebResourceType>
  <IntroducedVersion>1.0.0.0</IntroducedVersion>
  <IsEnabledForMobileClient>0</IsEnabledForMobileClient>
  <IsAvailableForMobileOffline>0</IsAvailableForMobileOffline>
  <DependencyXml>&lt;Dependencies&gt;&lt;Dependency componentType="WebResource"/&gt;&lt;/Dependencies&gt;</DependencyXml>
  <IsCustomizable>1</IsCustomizable>
  <CanBeDeleted>1</CanBeDeleted>
  <IsHidden>0</IsHidden>
  <FileName>/WebResources/qlab_workbenchhtml21010463-69EE-4CAF-B833-1BB41CBF9E07</FileName>
</WebResource>
