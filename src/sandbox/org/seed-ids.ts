export const ADMINISTRATOR_ID = "4f1d8c52-7a3e-f011-8f4b-000d3a5a7c01";
export const BUSINESS_UNIT_ID = "4f1d8c53-7a3e-f011-8f4b-000d3a5a7c01";
export const ORGANIZATION_ID = "4f1d8c54-7a3e-f011-8f4b-000d3a5a7c01";
export const BASE_CURRENCY_ID = "4f1d8c55-7a3e-f011-8f4b-000d3a5a7c01";
export const DEFAULT_TEAM_ID = "4f1d8c56-7a3e-f011-8f4b-000d3a5a7c01";
export const ADMINISTRATOR_ROLE_ID = "4f1d8c57-7a3e-f011-8f4b-000d3a5a7c01";
export const CUSTOMIZER_ROLE_ID = "4f1d8c58-7a3e-f011-8f4b-000d3a5a7c01";
