<?xml version="1.0" encoding="utf-8"?>
<Entity xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <Name LocalizedName="Account" OriginalName="Account">Account</Name>
  <FormXml />
  <RibbonDiffXml />
</Entity>
