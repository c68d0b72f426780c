import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { strToU8, zipSync } from "fflate";

const label = (text) => `<labels><label description="${text}" languagecode="1033"/></labels>`;
const column = (name, type, more = "") =>
  `<attribute PhysicalName="${name}"><Type>${type}</Type><LogicalName>${name.toLowerCase()}</LogicalName>${more}</attribute>`;
const entity = (name, columns, more = "") =>
  `<Entity><Name>${name}</Name><EntityInfo><entity Name="${name}"><attributes>${columns.join("")}</attributes>${more}</entity></EntityInfo></Entity>`;
const readOnly = "<ValidForCreateApi>0</ValidForCreateApi><ValidForUpdateApi>0</ValidForUpdateApi>";
const owned = [
  column("OwnerId", "owner"),
  column("CreatedOn", "datetime"),
  ...["User", "Team", "BusinessUnit"].map((owner) => column(`Owning${owner}`, "lookup", readOnly)),
];
const primaryName = "<DisplayMask>PrimaryName|ValidForGrid</DisplayMask>";
const tie = (name, parent, child, lookup, rule, navigation = lookup) =>
  `<EntityRelationship Name="${name}"><EntityRelationshipType>OneToMany</EntityRelationshipType><ReferencingEntityName>${child}</ReferencingEntityName><ReferencedEntityName>${parent}</ReferencedEntityName><CascadeDelete>${rule}</CascadeDelete><ReferencingAttributeName>${lookup}</ReferencingAttributeName><EntityRelationshipRoles><EntityRelationshipRole><NavigationPropertyName>${navigation}</NavigationPropertyName><RelationshipRoleType>1</RelationshipRoleType></EntityRelationshipRole></EntityRelationshipRoles></EntityRelationship>`;

export const VIEW_ID = "11111111-2222-3333-4444-555555555555";

/** A small solution of our own, in SolutionPackager's layout. */
export const library = {
  "Other/Solution.xml":
    "<ImportExportXml><SolutionManifest><UniqueName>Library</UniqueName></SolutionManifest></ImportExportXml>",
  "Entities/lib_Book/Entity.xml": entity(
    "lib_Book",
    [
      column("lib_BookId", "primarykey"),
      column("lib_Title", "nvarchar", `${primaryName}<MaxLength>40</MaxLength>`),
      column("lib_Isbn", "nvarchar"),
      column("lib_Genres", "multiselectpicklist", "<OptionSetName>lib_genre</OptionSetName>"),
      column("lib_Words", "bigint"),
      column("lib_Price", "money"),
      column("lib_Printed", "datetime", "<Behavior>2</Behavior>"),
      column("lib_Opens", "datetime", "<Behavior>3</Behavior>"),
      column("lib_PublisherId", "lookup"),
      column("lib_ShelfId", "lookup"),
      ...owned,
    ],
    "<EntitySetName>lib_books</EntitySetName><EntityKeys><EntityKey><EntityKeyAttributes><AttributeName>lib_isbn</AttributeName></EntityKeyAttributes></EntityKey></EntityKeys>",
  ),
  "Entities/lib_Book/SavedQueries/all.xml": `<savedqueries><savedquery><savedqueryid>{${VIEW_ID}}</savedqueryid><querytype>0</querytype><fetchxml>
<fetch><entity name="lib_book"><attribute name="lib_title"/><order attribute="lib_title" descending="true"/></entity></fetch></fetchxml><LocalizedNames><LocalizedName description="Livros à mão" languagecode="1046"/></LocalizedNames></savedquery></savedqueries>`,
  "Entities/lib_Visit/Entity.xml": entity(
    "lib_Visit",
    [column("ActivityId", "primarykey"), column("Subject", "nvarchar", primaryName), ...owned],
    "<EntitySetName>lib_visits</EntitySetName><IsActivity>1</IsActivity>",
  ),
  "OptionSets/lib_genre.xml": `<optionset Name="lib_genre"><options>${["Crime", "Poetry", "Travel"].map((name, index) => `<option value="${index + 1}">${label(name)}</option>`).join("")}</options></optionset>`,
  "Other/Relationships/All.xml": `<EntityRelationships>${tie("lib_publisher_books", "Account", "lib_Book", "lib_PublisherId", "Cascade")}${tie("lib_shelf_books", "lib_Shelf", "lib_Book", "lib_ShelfId", "RemoveLink")}
<EntityRelationship Name="lib_book_authors"><EntityRelationshipType>ManyToMany</EntityRelationshipType><FirstEntityName>lib_Book</FirstEntityName><SecondEntityName>Contact</SecondEntityName><IntersectEntityName>lib_book_contact</IntersectEntityName></EntityRelationship></EntityRelationships>`,
};

/** A second solution, as an export, that adds a column and an option to the first. */
export const addOn = {
  "solution.xml":
    "<ImportExportXml><SolutionManifest><UniqueName>AddOn</UniqueName></SolutionManifest></ImportExportXml>",
  "customizations.xml": `<ImportExportXml><Entities>${entity("lib_Book", [column("lib_Pages", "int"), column("lib_Title", "nvarchar", "<MaxLength>80</MaxLength>")])}</Entities><optionsets><optionset Name="lib_genre"><options><option value="4">${label("Law")}</option></options></optionset></optionsets></ImportExportXml>`,
};

export function writeFolder(root, files, encode = (text) => text) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), encode(text));
  }
  return root;
}

export const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries<string>(files).map(([name, text]) => [name, strToU8(text)])));
