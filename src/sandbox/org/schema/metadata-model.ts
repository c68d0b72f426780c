import type { Column, ColumnType } from "../../../query/catalog";
import type { Context } from "../context";
import { sequentialId } from "../storage/encoding";
import { schemaNameOf } from "./names";
import type { Reference, StoredTable } from "./schema";
import { SERVER_COLUMNS } from "./standard-columns";

/** One object of the metadata service. `derived` properties can be selected only after a cast to its type. */
export interface MetadataNode {
  readonly type: string;
  readonly properties: Readonly<Record<string, unknown>>;
  readonly derived?: Readonly<Record<string, unknown>>;
  readonly navigation: Readonly<Record<string, MetadataNode | readonly MetadataNode[] | null>>;
}

const attributeTypes: Readonly<Partial<Record<ColumnType, string>>> = {
  string: "String",
  memo: "Memo",
  integer: "Integer",
  decimal: "Decimal",
  money: "Money",
  double: "Double",
  boolean: "Boolean",
  datetime: "DateTime",
  date: "DateTime",
  guid: "Uniqueidentifier",
  lookup: "Lookup",
  choice: "Picklist",
};
const specialTypes = new Map([
  ["statecode", "State"],
  ["statuscode", "Status"],
  ["ownerid", "Owner"],
  ["parentcustomerid", "Customer"],
  ["versionnumber", "BigInt"],
]);
const cascades = { cascade: "Cascade", removeLink: "RemoveLink", restrict: "Restrict" };

export function entityDefinitions({ schema, language }: Context): MetadataNode[] {
  let count = 0;
  const metadataId = (): string => sequentialId(0x40000000 + count++);
  const label = (words: string): unknown => {
    const localized = { Label: words, LanguageCode: language === "pt" ? 1046 : 1033 };
    return { LocalizedLabels: [localized], UserLocalizedLabel: localized };
  };

  const optionSet = ({ name, type, choices = [] }: Column): MetadataNode => {
    const options = choices.map((choice) => ({ Value: choice.value, Label: label(choice.label) }));
    const values =
      type === "boolean" ? { FalseOption: options[0], TrueOption: options[1] } : { Options: options };
    return {
      type: "OptionSetMetadata",
      properties: { MetadataId: metadataId(), Name: name, IsGlobal: false, ...values },
      navigation: {},
    };
  };

  const attribute = (table: StoredTable, column: Column): MetadataNode => {
    const type = specialTypes.get(column.name) ?? attributeTypes[column.type] ?? "Virtual";
    const isWritable = !SERVER_COLUMNS.has(column.name);
    return {
      type: `${column.type === "lookup" ? "Lookup" : type.replace("Uniqueidentifier", "UniqueIdentifier")}AttributeMetadata`,
      properties: {
        MetadataId: metadataId(),
        LogicalName: column.name,
        SchemaName: column.schemaName,
        EntityLogicalName: table.name,
        DisplayName: label(column.label),
        AttributeType: type,
        AttributeTypeName: { Value: `${type}Type` },
        AttributeOf: null,
        SourceType: 0,
        IsLogical: false,
        IsPrimaryId: column.name === table.key,
        IsPrimaryName: column.name === table.primaryName,
        IsValidForRead: true,
        IsValidForCreate: isWritable,
        IsValidForUpdate: isWritable && column.name !== table.key,
      },
      derived: {
        MaxLength: column.maxLength,
        Precision: column.precision,
        Targets: column.targets,
        DateTimeBehavior:
          type === "DateTime" ? { Value: column.type === "date" ? "DateOnly" : "UserLocal" } : undefined,
      },
      navigation: column.choices ? { OptionSet: optionSet(column), GlobalOptionSet: null } : {},
    };
  };

  const relationships = new Map<Reference, MetadataNode>(
    schema.references.map((reference) => [
      reference,
      {
        type: "OneToManyRelationshipMetadata",
        properties: {
          MetadataId: metadataId(),
          SchemaName: reference.collection,
          RelationshipType: "OneToManyRelationship",
          ReferencedEntity: reference.table,
          ReferencedAttribute: schema.stored(reference.table).key,
          ReferencedEntityNavigationPropertyName: reference.collection,
          ReferencingEntity: reference.holder,
          ReferencingAttribute: reference.column,
          ReferencingEntityNavigationPropertyName: reference.navigation,
          IsCustomRelationship:
            reference.column.includes("_") || schema.stored(reference.holder).typeCode >= 10_000,
          IsHierarchical: schema.stored(reference.holder).hierarchy === reference.column,
          CascadeConfiguration: { Delete: cascades[reference.onDelete] },
        },
        navigation: {},
      },
    ]),
  );
  const relationshipsWhere = (side: "table" | "holder", name: string): MetadataNode[] =>
    [...relationships].flatMap(([reference, node]) => (reference[side] === name ? node : []));

  return schema.tables.map((table) => ({
    type: "EntityMetadata",
    properties: {
      MetadataId: metadataId(),
      LogicalName: table.name,
      SchemaName: schemaNameOf(table.name),
      EntitySetName: table.entitySet,
      LogicalCollectionName: table.entitySet,
      PrimaryIdAttribute: table.key,
      PrimaryNameAttribute: table.primaryName ?? null,
      DisplayName: label(table.label),
      ObjectTypeCode: table.typeCode,
      IsCustomEntity: table.typeCode >= 10_000,
      IsActivity: table.key === "activityid" && !table.unionOf,
      TableType: table.isElastic ? "Elastic" : "Standard",
      IsIntersect: false,
      IsPrivate: false,
    },
    navigation: {
      Attributes: [...table.columns.values()].map((column) => attribute(table, column)),
      OneToManyRelationships: relationshipsWhere("table", table.name),
      ManyToOneRelationships: relationshipsWhere("holder", table.name),
      ManyToManyRelationships: [],
      Keys: [],
    },
  }));
}
