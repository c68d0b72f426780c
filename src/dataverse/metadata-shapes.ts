import type { Choice, Column, ColumnType, Relationship, TableSummary } from "../query/catalog";

interface Label {
  readonly UserLocalizedLabel?: { readonly Label: string } | null;
}

export interface EntityMetadata {
  readonly LogicalName: string;
  readonly EntitySetName: string | null;
  readonly PrimaryIdAttribute: string;
  readonly PrimaryNameAttribute: string | null;
  readonly ObjectTypeCode: number;
  readonly DisplayName?: Label;
}

export interface AttributeMetadata {
  readonly LogicalName: string;
  readonly SchemaName: string;
  readonly AttributeType: string;
  readonly AttributeTypeName?: { readonly Value: string };
  readonly AttributeOf: string | null;
  readonly DisplayName?: Label;
  readonly DateTimeBehavior?: { readonly Value: string } | null;
  readonly MaxLength?: number;
  readonly Targets?: readonly string[];
  readonly SourceType?: number | null;
  readonly IsLogical?: boolean;
  readonly OptionSet?: {
    readonly Options: readonly {
      readonly Value: number;
      readonly Label: Label;
      readonly InvariantName?: string;
    }[];
  } | null;
}

export const oneToManyProperties = [
  "ReferencedEntity",
  "ReferencedAttribute",
  "ReferencedEntityNavigationPropertyName",
  "ReferencingEntity",
  "ReferencingAttribute",
  "ReferencingEntityNavigationPropertyName",
] as const;
export const manyToManyProperties = [
  "Entity1LogicalName",
  "Entity1NavigationPropertyName",
  "Entity2LogicalName",
  "Entity2NavigationPropertyName",
] as const;

export interface EntityDetails {
  /** Servers on premises lack it. */
  readonly TableType?: string;
  readonly Attributes: readonly AttributeMetadata[];
  readonly ManyToOneRelationships: readonly Record<(typeof oneToManyProperties)[number], string>[];
  readonly OneToManyRelationships: EntityDetails["ManyToOneRelationships"];
  readonly ManyToManyRelationships: readonly Record<(typeof manyToManyProperties)[number], string>[];
}

const types: Readonly<Record<string, ColumnType>> = {
  String: "string",
  Memo: "memo",
  Integer: "integer",
  BigInt: "bigint",
  EntityName: "table",
  ManagedProperty: "managed",
  PartyList: "parties",
  Decimal: "decimal",
  Money: "money",
  Double: "double",
  Boolean: "boolean",
  DateTime: "datetime",
  Uniqueidentifier: "guid",
  Lookup: "lookup",
  Customer: "lookup",
  Owner: "lookup",
  Picklist: "choice",
  State: "choice",
  Status: "choice",
};

/** The source types of calculated and formula columns. A rollup is stored, and is not among them. */
const COMPUTED_ON_READ = [1, 3];

const labelText = (label: Label | undefined, otherwise: string): string =>
  label?.UserLocalizedLabel?.Label ?? otherwise;

export const summaryOf = (entity: EntityMetadata): TableSummary => ({
  name: entity.LogicalName,
  entitySet: entity.EntitySetName ?? "",
  key: entity.PrimaryIdAttribute,
  primaryName: entity.PrimaryNameAttribute ?? undefined,
  label: labelText(entity.DisplayName, entity.LogicalName),
  typeCode: entity.ObjectTypeCode,
});

export const choicesOf = ({ OptionSet }: AttributeMetadata): Choice[] =>
  (OptionSet?.Options ?? []).map(({ Value, Label, InvariantName }) => ({
    value: Value,
    invariant: InvariantName,
    label: labelText(Label, String(Value)),
  }));

function typeOf({ AttributeType, AttributeTypeName, DateTimeBehavior }: AttributeMetadata): ColumnType {
  if (AttributeTypeName?.Value === "MultiSelectPicklistType") return "choices";
  return DateTimeBehavior?.Value === "DateOnly" ? "date" : (types[AttributeType] ?? "other");
}

export const columnOfAttribute = (
  attribute: AttributeMetadata,
  choices: readonly Choice[] | undefined,
): Column => ({
  name: attribute.LogicalName,
  schemaName: attribute.SchemaName,
  type: typeOf(attribute),
  label: labelText(attribute.DisplayName, attribute.SchemaName),
  maxLength: attribute.MaxLength,
  targets: attribute.Targets,
  zoneless: attribute.DateTimeBehavior?.Value === "TimeZoneIndependent",
  logical: attribute.IsLogical,
  calculated: COMPUTED_ON_READ.includes(attribute.SourceType ?? 0),
  choices,
});

export function relationshipsOf(table: string, details: EntityDetails): Relationship[] {
  const manyToMany = (name: string, far: string): Relationship => ({
    name,
    kind: "many-to-many",
    table: far,
    from: "",
    to: "",
  });
  return [
    ...details.ManyToOneRelationships.map((one): Relationship => ({
      name: one.ReferencingEntityNavigationPropertyName,
      kind: "single",
      table: one.ReferencedEntity,
      from: one.ReferencedAttribute,
      to: one.ReferencingAttribute,
    })),
    ...details.OneToManyRelationships.map((many): Relationship => ({
      name: many.ReferencedEntityNavigationPropertyName,
      kind: "collection",
      table: many.ReferencingEntity,
      from: many.ReferencingAttribute,
      to: many.ReferencedAttribute,
    })),
    ...details.ManyToManyRelationships.flatMap((both) => [
      ...(both.Entity1LogicalName === table
        ? [manyToMany(both.Entity1NavigationPropertyName, both.Entity2LogicalName)]
        : []),
      ...(both.Entity2LogicalName === table
        ? [manyToMany(both.Entity2NavigationPropertyName, both.Entity1LogicalName)]
        : []),
    ]),
  ].filter(({ name }) => name);
}
