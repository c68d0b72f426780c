import { posix } from "node:path";
import { runInNewContext } from "node:vm";
import { bareId } from "../query/tree/values";
import { childrenNamed, descendants } from "../query/text/xml";
import { functionNamed, readButtons, readForms, type Handler } from "./account-ui";
import { readXml, SolutionError } from "./assemble";
import { CONTENT_TYPES, openSolution, resourceTypes, textOf, type Solution } from "./solution";

/** Everything in a zip that points at nothing. An import would accept most of it, and fail only in use. */
export function verifySolution(zip: Uint8Array): string[] {
  const solution = openSolution(zip);
  const problems = [checkFiles, checkReferences, checkComponents, checkAccountUi].flatMap((check) => {
    try {
      return check(solution);
    } catch (error) {
      if (error instanceof SolutionError) return [error.message];
      throw error;
    }
  });
  return [...new Set(problems)];
}

const unless = (holds: boolean, problem: string): string[] => (holds ? [] : [problem]);

const has = ({ webResources }: Solution, name: string): boolean =>
  webResources.some((resource) => resource.name === name);

function checkFiles({ files, webResources }: Solution): string[] {
  const types = readXml(files, CONTENT_TYPES);
  const overrides = childrenNamed(types, "Override").map(({ attributes }) => attributes.PartName ?? "");
  return [
    ...unless(
      childrenNamed(types, "Default").some(({ attributes }) => attributes.Extension === "xml"),
      `${CONTENT_TYPES} has no content type for xml.`,
    ),
    ...overrides.flatMap((part) =>
      unless(files.has(part.slice(1)), `The content type of ${part} is for a file that is not in the zip.`),
    ),
    ...webResources.flatMap(({ name, fileName, type }) => [
      ...unless(files.has(fileName.slice(1)), `The file name of ${name}, ${fileName}, is not in the zip.`),
      ...unless(overrides.includes(fileName), `${CONTENT_TYPES} has no content type for ${fileName}.`),
      ...unless(
        posix.extname(name) === resourceTypes[type]?.extension,
        `The web resource type ${type} does not fit ${name}.`,
      ),
      ...unless(
        webResources.filter((other) => other.fileName === fileName).length === 1,
        `The file name ${fileName} is used twice.`,
      ),
    ]),
  ];
}

function checkReferences(solution: Solution): string[] {
  const { customizations, webResources } = solution;
  const references = descendants(customizations)
    .flatMap(({ attributes }) => Object.values(attributes))
    .flatMap((value) => /^(?:\$webresource:|\/WebResources\/)([^?]*)/.exec(value ?? "")?.[1] ?? []);
  const pageLinks = webResources
    .filter(({ name }) => name.endsWith(".html"))
    .flatMap(({ name }) =>
      [...(solution.content(name) ?? "").matchAll(/<[^<>]*\b(?:src|href)="([^"]*)"/g)].map(
        ([, link = ""]) => ({ name, target: posix.join(posix.dirname(name), link) }),
      ),
    );
  const icons = descendants(customizations, "AppModule").map((app) => bareId(textOf(app, "WebResourceId")));
  return [
    ...references.flatMap((name) =>
      unless(has(solution, name), `$webresource:${name} is not a web resource of the solution.`),
    ),
    ...pageLinks.flatMap(({ name, target }) =>
      unless(has(solution, target), `${name} loads ${target}, which is not a web resource of the solution.`),
    ),
    ...icons.flatMap((id) =>
      unless(
        webResources.some((resource) => resource.id === id),
        `The app's icon ${id} is not a web resource of the solution.`,
      ),
    ),
  ];
}

function checkComponents({ manifest, customizations, webResources }: Solution): string[] {
  const named = (type: number, node: string, child: string): string[] =>
    descendants(customizations, node).map((found) => `${type} ${bareId(textOf(found, child))}`);
  const listed = (root: typeof manifest, node: string): string[] =>
    descendants(root, node).map(
      ({ attributes }) => `${attributes.type} ${bareId(attributes.schemaName ?? attributes.id)}`,
    );
  const present = [
    ...named(1, "Entity", "Name"),
    ...named(60, "systemform", "formid"),
    ...webResources.map(({ name }) => `61 ${name.toLowerCase()}`),
    ...named(62, "AppModuleSiteMap", "SiteMapUniqueName"),
    ...named(80, "AppModule", "UniqueName"),
  ];
  const roots = listed(manifest, "RootComponent");
  const linkedForms = descendants(customizations, "SubArea").flatMap(
    ({ attributes }) => /formid=([^&]*)/.exec(attributes.Url ?? "")?.[1] ?? [],
  );
  return [
    ...roots.flatMap((root) =>
      unless(present.includes(root), `The root component of type ${root} is not in customizations.xml.`),
    ),
    ...present.flatMap((component) =>
      unless(
        roots.includes(component),
        `The component of type ${component} is not listed as a root component.`,
      ),
    ),
    ...listed(customizations, "AppModuleComponent").flatMap((component) =>
      unless(present.includes(component), `The app's component of type ${component} is not in the solution.`),
    ),
    ...linkedForms.flatMap((id) =>
      unless(
        present.includes(`60 ${bareId(id)}`),
        `The site map opens the form ${id}, which is not in the solution.`,
      ),
    ),
  ];
}

function checkAccountUi(solution: Solution): string[] {
  const { customizations } = solution;
  return descendants(customizations, "Language").flatMap(({ text }) => {
    const forms = readForms(customizations, Number(text));
    const handlers = [
      ...readButtons(customizations, Number(text)).flatMap(({ actions }) => actions),
      ...forms.flatMap(({ onLoad }) => onLoad),
    ];
    return [
      ...forms
        .flatMap(({ libraries }) => libraries)
        .flatMap((name) =>
          unless(has(solution, name), `The form library ${name} is not a web resource of the solution.`),
        ),
      ...forms
        .flatMap(({ controls }) => controls)
        .flatMap(({ id, url, allowsScripts }) => [
          ...unless(
            has(solution, url),
            `The URL of the control ${id}, ${url}, is not a web resource of the solution.`,
          ),
          ...unless(
            allowsScripts,
            `The control ${id} must have Security set to false, or its scripts cannot reach the form.`,
          ),
        ]),
      ...handlers.flatMap((handler) => checkFunction(handler, solution)),
    ];
  });
}

function checkFunction({ library, functionName }: Handler, solution: Solution): string[] {
  const script = solution.content(library);
  if (script === undefined) return [];
  const scope = {};
  try {
    runInNewContext(script, scope, { filename: library, timeout: 5_000 });
  } catch (error) {
    return [`${library} fails as it loads: ${String(error)}`];
  }
  return unless(
    functionNamed(scope, functionName) !== undefined,
    `The function ${functionName} is not defined by ${library}.`,
  );
}
