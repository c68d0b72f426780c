const column = (index) =>
  `<attribute PhysicalName="big_Text${index}"><Type>nvarchar</Type><LogicalName>big_text${index}</LogicalName><displaynames><displayname description="Preço em € ${index}" languagecode="1033"/></displaynames></attribute>\r\n`;
const numbered = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join("");
const table = (index, columns, more = "") =>
  `<Entity><Name>big_Table${index}</Name><EntityInfo><entity Name="big_Table${index}"><attributes>${columns}</attributes></entity></EntityInfo>${more}</Entity>`;
const view = (index) =>
  `<savedquery><savedqueryid>${String(index).padStart(8, "0")}-0000-0000-0000-000000000000</savedqueryid><fetchxml><fetch><entity name="big_table0">${'<attribute name="big_text0"/>'.repeat(20)}</entity></fetch></fetchxml></savedquery>\r\n`;
const filling = (bytes, make) => numbered(Math.ceil(bytes / Buffer.byteLength(make(0))), make);
const form = (bytes, piece) => table(0, column(0), `<FormXml>${filling(bytes, () => piece)}</FormXml>`);

const key = '<attribute PhysicalName="big_TableLastId"><Type>primarykey</Type></attribute>';

const shapes = {
  "many tables": (bytes) => filling(bytes, (index) => table(index, numbered(30, column))),
  "one wide table": (bytes) => table(0, filling(bytes, column)),
  "many views": (bytes) =>
    table(0, column(0), `<SavedQueries><savedqueries>${filling(bytes, view)}</savedqueries></SavedQueries>`),
  "a huge form": (bytes) => form(bytes, '<row><cell id="a"><control id="b"/></cell></row>'),
  "one huge text": (bytes) => form(bytes, "&lt;p&gt;€".repeat(100)),
};

export const largeShapes = Object.keys(shapes);

/** A customizations.xml of about this size. Its last table is `big_tablelast`. */
export const largeCustomizations = (shape, megabytes) =>
  `<ImportExportXml><Entities>${shapes[shape](megabytes * 2 ** 20)}${table("Last", key)}</Entities></ImportExportXml>`;
