import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { validateXML } from "xmllint-wasm";
import manifest from "../../package.json";
import { fromRoot, readFolder } from "../../scripts/files";
import { packSolution } from "../../src/packaging/pack";
import { openSolution, textOf } from "../../src/packaging/solution";
import { verifySolution } from "../../src/packaging/verify";
import { descendants } from "../../src/query/text/xml";
import { editedZip, managedZip, WORKBENCH_FIRST_LOAD } from "../support/zip";

describe("the built solution", () => {
  const solution = openSolution(managedZip());
  const attributesOf = (root, name) => descendants(root, name).map((node) => ({ ...node.attributes }));

  it("comes managed and unmanaged, with the package's version", () => {
    const facts = (zip) =>
      ["UniqueName", "Version", "Managed"].map((name) =>
        textOf(openSolution(zip).manifest.children[0], name),
      );
    expect(facts(managedZip())).toEqual(["QueryLab", `${manifest.version}.0`, "1"]);
    expect(facts(readFileSync(fromRoot("dist", "QueryLab.zip")))).toEqual([
      "QueryLab",
      `${manifest.version}.0`,
      "0",
    ]);
  });

  it("has the same bytes from a checkout with CRLF, listed in another order", () => {
    const asOnWindows = (files) =>
      new Map([...files].reverse().map(([path, text]) => [path, text.replace(/\r?\n/g, "\r\n")]));
    const webResources = solution.webResources.map(({ name }) => [name, solution.content(name)]);
    const zip = packSolution(
      {
        solution: asOnWindows(readFolder(fromRoot("solution"))),
        webResources: asOnWindows(webResources),
        version: manifest.version,
      },
      true,
    );
    expect(Buffer.from(zip).equals(managedZip())).toBeTrue();
  });

  it("takes nothing of Account but its own form and button", () => {
    expect(attributesOf(solution.manifest, "RootComponent")[0]).toEqual({
      type: "1",
      schemaName: "account",
      behavior: "2",
    });
    expect(descendants(solution.customizations, "Entity")[0].children.map((node) => node.name)).toEqual([
      "Name",
      "FormXml",
      "RibbonDiffXml",
    ]);
    expect(descendants(solution.customizations, "formid").map((node) => node.text)).toEqual([
      "{7c3f5a1e-9b24-4d68-a0c7-52e8d1f6b943}",
    ]);
  });

  it("gives the form to the two roles alone, and not as a fallback", () => {
    const [conditions] = descendants(solution.customizations, "DisplayConditions");
    expect({ ...conditions.attributes }).toEqual({ Order: "1000", FallbackForm: "false" });
    expect(conditions.children.map((role) => role.attributes.Id)).toEqual([
      "{627090ff-40a3-4053-8790-584edc5be201}",
      "{119f245c-3cc8-4b62-b31c-d1a046ced15d}",
    ]);
  });

  it("shows its button where the privilege cannot be found out, and gives each site map entry a title and an icon", () => {
    expect(attributesOf(solution.customizations, "EntityPrivilegeRule")[0].Default).toBe("true");
    expect(
      attributesOf(solution.customizations, "SubArea")
        .filter(({ Url }) => Url)
        .map(({ Title, VectorIcon }) => [Title, VectorIcon]),
    ).toEqual(
      ["Open Query Lab", "Workbench"].map((title) => [title, jasmine.stringMatching(/qlab_\/icon\.svg$/)]),
    );
  });

  it("has every label in both languages", () => {
    const codes = descendants(solution.customizations)
      .map(({ attributes }) => attributes.languagecode ?? attributes.LCID)
      .filter(Boolean);
    expect(codes.join()).toMatch(/^(1033,1046,?){10,}$/);
  });

  it("keeps to its size budgets", () => {
    const size = (...names) =>
      names.reduce((total, name) => total + gzipSync(solution.content(`qlab_/${name}`)).length, 0);
    expect(size("ribbon.js")).toBeLessThanOrEqual(24_000);
    expect(size("panel.html", "panel.css", "panel.js", "icon.svg")).toBeLessThanOrEqual(40_000);
    expect(size(...WORKBENCH_FIRST_LOAD)).toBeLessThanOrEqual(230_000);
    for (const editing of ["odata.js", "fetchxml.js"])
      expect(size("builder.js", "edit.js", editing)).toBeLessThanOrEqual(40_000);
    expect(size("sql.js")).toBeLessThanOrEqual(60_000);
  });

  it("is valid by Microsoft's schemas", async () => {
    const folder = process.env.DATAVERSE_SCHEMAS;
    if (!folder)
      pending(
        "Skipped: set DATAVERSE_SCHEMAS to a folder with CustomizationsSolution.xsd to validate the XML.",
      );
    const schemas = [...readFolder(folder)].map(([fileName, contents]) => ({ fileName, contents }));
    const isMain = ({ fileName }) => fileName === "CustomizationsSolution.xsd";
    const errorsOf = async (contents) =>
      (
        await validateXML({
          xml: [{ fileName: "customizations.xml", contents }],
          schema: schemas.filter(isMain),
          preload: schemas.filter((schema) => !isMain(schema)),
        })
      ).errors;
    const xml = solution.files.get("customizations.xml");
    expect(await errorsOf(xml)).toEqual([]);
    expect(await errorsOf(xml.replace("FallbackForm", "Fallback"))).not.toEqual([]);
  });
});

describe("verifying a zip", () => {
  it("finds nothing in the built one", () => expect(verifySolution(managedZip())).toEqual([]));

  const XML = "customizations.xml";
  const mistakes = [
    [
      "a $webresource:",
      XML,
      'ModernImage="$webresource:qlab_/icon.svg"',
      'ModernImage="$webresource:qlab_/gone.svg"',
      "$webresource:qlab_/gone.svg is not a web resource",
    ],
    [
      "a form library",
      XML,
      /(libraryName|Library name)="qlab_\/ribbon.js"/g,
      '$1="qlab_/gone.js"',
      "The form library qlab_/gone.js is not a web resource",
    ],
    [
      "a handler's library",
      XML,
      'libraryName="qlab_/ribbon.js"',
      'libraryName="qlab_/panel.js"',
      "qlab_/panel.js, which is not a form library",
    ],
    [
      "a control's URL",
      XML,
      "<Url>qlab_/panel.html",
      "<Url>qlab_/gone.html",
      "WebResource_QueryLab, qlab_/gone.html, is not a web resource",
    ],
    [
      "a control that may not script",
      XML,
      "<Security>false",
      "<Security>true",
      "must have Security set to false",
    ],
    [
      "a root component",
      "solution.xml",
      'schemaName="qlab_/panel.css"',
      'schemaName="qlab_/gone.css"',
      "root component of type 61 qlab_/gone.css is not in",
    ],
    [
      "an unlisted component",
      "solution.xml",
      /<RootComponent type="60".*/,
      "",
      "is not listed as a root component",
    ],
    [
      "a file name",
      XML,
      "/WebResources/qlab_ribbonjs",
      "/WebResources/gone",
      "The file name of qlab_/ribbon.js, /WebResources/gone",
    ],
    [
      "a missing content type",
      "[Content_Types].xml",
      /<Override\s+PartName="\/WebResources\/qlab_ribbonjs[^>]*>/,
      "",
      "has no content type for /WebResources/qlab_ribbonjs",
    ],
    [
      "a content type for nothing",
      "[Content_Types].xml",
      "/WebResources/qlab_ribbonjs",
      "/WebResources/gone",
      "is for a file that is not in the zip",
    ],
    [
      "a web resource type",
      XML,
      "<WebResourceType>11",
      "<WebResourceType>3",
      "type 3 does not fit qlab_/icon.svg",
    ],
    [
      "the button's function",
      XML,
      "QueryLab.run",
      "QueryLab.start",
      "The function QueryLab.start is not defined by qlab_/ribbon.js",
    ],
    ["the form's function", XML, "QueryLab.onLoad", "Lab.onLoad", "The function Lab.onLoad is not defined"],
    [
      "a command",
      XML,
      'Command="qlab.account.Run.Command"',
      'Command="gone"',
      "CommandDefinition 'gone', which is not defined",
    ],
    [
      "a display rule",
      XML,
      '<DisplayRule Id="qlab.account.MayWriteWebResources" />',
      '<DisplayRule Id="gone" />',
      "DisplayRule 'gone'",
    ],
    ["a label", XML, "$LocLabels:qlab.account.Run.ToolTip", "$LocLabels:gone", "LocLabel 'gone'"],
    ["a ribbon location", XML, "MainTab.Save", "MainTab.Safe", "The ribbon location"],
    ["the site map's form", XML, "formid=7c3f", "formid=0000", "The site map opens the form"],
    [
      "the app's component",
      XML,
      'type="62" schemaName="qlab_QueryLab"',
      'type="62" schemaName="gone"',
      "The app's component of type 62 gone",
    ],
    [
      "a page's script",
      "WebResources/qlab_panelhtml",
      "panel.js",
      "gone.js",
      "qlab_/panel.html loads qlab_/gone.js",
    ],
  ];
  for (const [what, file, from, to, message] of mistakes) {
    it(`names a mistake in ${what}`, () =>
      expect(verifySolution(editedZip(file, from, to))).toContain(jasmine.stringContaining(message)));
  }

  it("does not pack a web resource that has no file, or a file that has no web resource", () => {
    const sources = { solution: readFolder(fromRoot("solution")), version: "1.0.0" };
    expect(() => packSolution({ ...sources, webResources: new Map() }, true)).toThrowError(
      /qlab_\/builder.js has no file/,
    );
    expect(() =>
      packSolution({ ...sources, webResources: new Map([["qlab_/new.js", ""]]) }, true),
    ).toThrowError(/qlab_\/new.js has no solution/);
  });
});
