<?xml version="1.0" encoding="utf-8"?>
<WebResource xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <WebResourceId>{6251fa52-1793-42f7-8fce-2551bb34f2b8}</WebResourceId>
  <Name>qlab_/notices.html</Name>
  <DisplayName>Query Lab third-party notices</DisplayName>
  <WebResourceType>1</WebResourceType>
  <IntroducedVersion>1.0.0.0</IntroducedVersion>
  <IsEnabledForMobileClient>0</IsEnabledForMobileClient>
  <IsAvailableForMobileOffline>0</IsAvailableForMobileOffline>
  <DependencyXml>&lt;Dependencies&gt;&lt;Dependency componentType="WebResource"/&gt;&lt;/Dependencies&gt;</DependencyXml>
  <IsCustomizable>1</IsCustomizable>
  <CanBeDeleted>1</CanBeDeleted>
  <IsHidden>0</IsHidden>
  <FileName>/WebResources/qlab_noticeshtml6251FA52-1793-42F7-8FCE-2551BB34F2B8</FileName>
</WebResource>
