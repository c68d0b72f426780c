import type { XmlElement } from "@rgrove/parse-xml";
import {
  emptyLayer,
  type Layer,
  type ManyToMany,
  type OneToMany,
  type SystemView,
  type TablePart,
} from "../layer";
import { merge } from "../merge";
import { checkLayer } from "./check-layer";
import { readChoices, readTable } from "./solution-tables";
import { allAt, isOn, labelAt, numberOf, parseFile, textAt } from "./xml-node";

/** The texts of a solution's files, by their path inside it, with forward slashes. */
export type SolutionFiles = ReadonlyMap<string, string>;

/** The files that say something of tables, in an export and in SolutionPackager's layout. */
export const SCHEMA_FILE =
  /^((other\/)?(solution|customizations)|other\/relationships(\/[^/]+)?|optionsets\/[^/]+|entities\/[^/]+\/(entity|savedqueries\/[^/]+))\.xml$/i;

/** A view, and where its FetchXML starts in which file. */
export interface PlacedView extends SystemView {
  readonly file: string;
  readonly offset: number;
}

export interface Solution {
  readonly layer: Layer;
  readonly views: readonly PlacedView[];
}

export function readSolution(files: SolutionFiles): Solution {
  const views: PlacedView[] = [];
  const layers = [...files]
    .sort(([one], [other]) => (one < other ? -1 : 1))
    .map(([file, text]): Layer => {
      const root = parseFile(file, text);
      // An export holds everything in one file, and an unpacked solution has a file for each.
      const find = (name: string, ...paths: string[]): XmlElement[] =>
        root.name === name ? [root] : paths.flatMap((path) => allAt(root, path));
      const relationships = find(
        "EntityRelationship",
        "EntityRelationship",
        "EntityRelationships/EntityRelationship",
      );
      const ofType = (type: string): XmlElement[] =>
        relationships.filter((node) => textAt(node, "EntityRelationshipType") === type);
      views.push(
        ...find(
          "savedquery",
          "savedquery",
          "SavedQueries/savedqueries/savedquery",
          "Entities/Entity/SavedQueries/savedqueries/savedquery",
        ).flatMap((node) => readView(node, file, text)),
      );
      const name = textAt(root, "SolutionManifest/UniqueName");
      return {
        ...emptyLayer,
        solutions: name === undefined ? [] : [{ name, tables: [] }],
        tables: find("Entity", "Entities/Entity").map(readTable),
        oneToMany: ofType("OneToMany").map(readOneToMany),
        manyToMany: ofType("ManyToMany").map(readManyToMany),
        choiceSets: find("optionset", "optionsets/optionset").map((set) => ({
          name: (set.attributes.Name ?? "").toLowerCase(),
          choices: readChoices(set),
        })),
      };
    });
  const layer = merge(layers);
  const tables = layer.tables.map(({ name }) => name);
  return {
    views,
    layer: checkLayer({
      ...layer,
      solutions: layer.solutions.map(({ name }) => ({ name, tables })),
      oneToMany: [
        ...layer.tables.filter(({ isActivity, name }) => isActivity && name.includes("_")).map(partiesOf),
        ...layer.oneToMany,
      ],
      views: views.map(({ id, name, table, queryType, isDefault, isQuickFind, fetchXml, layoutXml }) => ({
        id,
        name,
        table,
        queryType,
        isDefault,
        isQuickFind,
        fetchXml,
        layoutXml,
      })),
    }),
  };
}

const partiesOf = ({ name }: TablePart): OneToMany => ({
  name: `${name}_activity_parties`,
  parent: name,
  child: "activityparty",
  lookup: "activityid",
  navigation: `activityid_${name}_activityparty`,
  collection: `${name}_activity_parties`,
  onDelete: "none",
});

const logicalAt = (node: XmlElement, path: string): string => (textAt(node, path) ?? "").toLowerCase();

function navigationWhere(relationship: XmlElement, property: string, value: string): string | undefined {
  const role = allAt(relationship, "EntityRelationshipRoles/EntityRelationshipRole").find(
    (node) => textAt(node, property) === value,
  );
  return textAt(role, "NavigationPropertyName");
}

const deleteRules = new Map<string | undefined, OneToMany["onDelete"]>([
  ["Cascade", "cascade"],
  ["RemoveLink", "removeLink"],
  ["Restrict", "restrict"],
]);

function readOneToMany(node: XmlElement): OneToMany {
  const name = node.attributes.Name ?? "";
  const lookup = textAt(node, "ReferencingAttributeName") ?? "";
  return {
    name,
    parent: logicalAt(node, "ReferencedEntityName"),
    child: logicalAt(node, "ReferencingEntityName"),
    lookup: lookup.toLowerCase(),
    // Where an export gives no name, a custom lookup has its schema name, and the platform's its logical name.
    navigation:
      navigationWhere(node, "RelationshipRoleType", "1") ??
      (lookup.includes("_") ? lookup : lookup.toLowerCase()),
    collection: navigationWhere(node, "RelationshipRoleType", "0") ?? name,
    onDelete: deleteRules.get(textAt(node, "CascadeDelete")) ?? "none",
    hierarchical: isOn(node, "IsHierarchical") || undefined,
  };
}

function readManyToMany(node: XmlElement): ManyToMany {
  const name = node.attributes.Name ?? "";
  const [first, second] = [logicalAt(node, "FirstEntityName"), logicalAt(node, "SecondEntityName")];
  const [one, two] = first === second ? ["one", "two"] : ["", ""];
  const collectionOf = (ordinal: string): string =>
    navigationWhere(node, "AssociationRoleOrdinal", ordinal) ?? name;
  return {
    name,
    intersect: logicalAt(node, "IntersectEntityName") || name.toLowerCase(),
    sides: [
      { table: first, column: `${first}id${one}`, collection: collectionOf("1") },
      { table: second, column: `${second}id${two}`, collection: collectionOf("2") },
    ],
  };
}

/** Some views, such as those of a subgrid, have a layout and no query. */
function readView(node: XmlElement, file: string, text: string): PlacedView[] {
  const [[fetch], [grid]] = [allAt(node, "fetchxml/fetch"), allAt(node, "layoutxml/grid")];
  const table = allAt(fetch, "entity")[0]?.attributes.name;
  if (!fetch || table === undefined) return [];
  const id = logicalAt(node, "savedqueryid").replace(/[{}]/g, "");
  return [
    {
      id,
      name: labelAt(node, "LocalizedNames/LocalizedName") ?? id,
      table,
      queryType: numberOf(textAt(node, "querytype")) ?? 0,
      isDefault: isOn(node, "isdefault"),
      isQuickFind: isOn(node, "isquickfindquery"),
      fetchXml: text.slice(fetch.start, fetch.end),
      layoutXml: grid ? text.slice(grid.start, grid.end) : "",
      file,
      offset: fetch.start,
    },
  ];
}
