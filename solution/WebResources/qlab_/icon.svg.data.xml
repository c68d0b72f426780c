<?xml version="1.0" encoding="utf-8"?>
<WebResource xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <WebResourceId>{28171c5d-06b2-49e8-b1a7-5f51c5c56d25}</WebResourceId>
  <Name>qlab_/icon.svg</Name>
  <DisplayName>Query Lab icon</DisplayName>
  <WebResourceType>11</WebResourceType>
  <IntroducedVersion>1.0.0.0</IntroducedVersion>
  <IsEnabledForMobileClient>0</IsEnabledForMobileClient>
  <IsAvailableForMobileOffline>0</IsAvailableForMobileOffline>
  <DependencyXml>&lt;Dependencies&gt;&lt;Dependency componentType="WebResource"/&gt;&lt;/Dependencies&gt;</DependencyXml>
  <IsCustomizable>1</IsCustomizable>
  <CanBeDeleted>1</CanBeDeleted>
  <IsHidden>0</IsHidden>
  <FileName>/WebResources/qlab_iconsvg28171C5D-06B2-49E8-B1A7-5F51C5C56D25</FileName>
</WebResource>
