import { bareId } from "../query/tree/values";
import { childrenNamed, descendants, type Element } from "../query/text/xml";
import { SolutionError } from "./assemble";
import { textOf } from "./solution";

/** A function in a script, and what the platform passes to it. */
export interface Handler {
  readonly library: string;
  readonly functionName: string;
  readonly parameters: readonly string[];
}

export interface Button {
  readonly label: string;
  readonly toolTip: string;
  readonly icon: string;
  /** What a user must have for the button to show, such as `Write webresource`. */
  readonly privileges: readonly string[];
  readonly actions: readonly Handler[];
}

export interface HtmlControl {
  readonly id: string;
  readonly label: string;
  readonly url: string;
  readonly allowsScripts: boolean;
}

export interface Form {
  readonly id: string;
  readonly name: string;
  readonly tabName: string;
  readonly tabLabel: string;
  readonly controls: readonly HtmlControl[];
  readonly libraries: readonly string[];
  readonly onLoad: readonly Handler[];
}

const FORM_COMMAND_BAR = "Mscrm.Form.account.MainTab.Save.Controls._children";
const HTML_CONTROL_CLASS = "9fdf5f91-88b1-47f4-ad53-c11efc01a01d";

function localized(parent: Element | undefined, languageId: number): string {
  const labels = parent ? descendants(parent).filter(({ attributes }) => attributes.languagecode) : [];
  const label = labels.find(({ attributes }) => attributes.languagecode === String(languageId));
  if (!label)
    throw new SolutionError(
      `A label in <${parent?.name ?? "form"}> has no text for the language ${languageId}.`,
    );
  return label.attributes.description ?? "";
}

function resourceName(reference = ""): string {
  if (!reference.startsWith("$webresource:"))
    throw new SolutionError(`The ribbon refers to '${reference}', which does not start with $webresource:.`);
  return reference.slice("$webresource:".length);
}

/** The buttons that RibbonDiffXml adds to the Account form. Throws where an id in it leads nowhere. */
export function readButtons(customizations: Element, languageId: number): Button[] {
  const definition = (parent: string, name: string, id = ""): Element => {
    const found = descendants(customizations, parent)
      .flatMap((holder) => descendants(holder, name))
      .find(({ attributes }) => attributes.Id === id);
    if (!found) throw new SolutionError(`The ribbon refers to the ${name} '${id}', which is not defined.`);
    return found;
  };
  const say = (value = ""): string =>
    value.startsWith("$LocLabels:")
      ? localized(definition("LocLabels", "LocLabel", value.slice("$LocLabels:".length)), languageId)
      : value;

  return descendants(customizations, "CustomAction").flatMap((action) => {
    if (action.attributes.Location !== FORM_COMMAND_BAR)
      throw new SolutionError(
        `The ribbon location '${action.attributes.Location}' is not ${FORM_COMMAND_BAR}.`,
      );
    return descendants(action, "Button").map(({ attributes }) => {
      const command = definition("CommandDefinitions", "CommandDefinition", attributes.Command);
      const rules = ["DisplayRule", "EnableRule"].flatMap((kind) =>
        descendants(command, kind).flatMap(
          (rule) => definition("RuleDefinitions", kind, rule.attributes.Id).children,
        ),
      );
      for (const label of [attributes.Alt, attributes.ToolTipTitle]) say(label);
      return {
        label: say(attributes.LabelText),
        toolTip: say(attributes.ToolTipDescription),
        icon: resourceName(attributes.ModernImage),
        privileges: rules.map(privilegeOf),
        actions: descendants(command, "JavaScriptFunction").map((call) => ({
          library: resourceName(call.attributes.Library),
          functionName: call.attributes.FunctionName ?? "",
          parameters: call.children.map((parameter) => parameter.attributes.Value ?? ""),
        })),
      };
    });
  });
}

function privilegeOf({ name, attributes }: Element): string {
  if (name !== "EntityPrivilegeRule")
    throw new SolutionError(`The ribbon rule <${name}> is not one that Query Lab can check.`);
  return `${attributes.PrivilegeType} ${attributes.EntityName}`;
}

export function readForms(customizations: Element, languageId: number): Form[] {
  return descendants(customizations, "systemform").map((form) => {
    const libraries = descendants(form, "Library").map(({ attributes }) => attributes.name ?? "");
    const handlers = descendants(form, "event")
      .filter(({ attributes }) => attributes.name === "onload")
      .flatMap((event) => descendants(event, "Handler"));
    return {
      id: bareId(textOf(form, "formid")),
      name: localized(childrenNamed(form, "LocalizedNames")[0], languageId),
      tabName: descendants(form, "tab")[0]?.attributes.name ?? "",
      tabLabel: localized(
        descendants(form, "tab").flatMap((tab) => childrenNamed(tab, "labels"))[0],
        languageId,
      ),
      controls: descendants(form, "cell").flatMap((cell) =>
        childrenNamed(cell, "control").flatMap((control) => htmlControl(control, cell, languageId)),
      ),
      libraries,
      onLoad: handlers
        .filter(({ attributes }) => attributes.enabled === "true")
        .map(({ attributes: { libraryName = "", functionName = "", passExecutionContext } }) => {
          if (!libraries.includes(libraryName))
            throw new SolutionError(
              `The handler ${functionName} is in ${libraryName}, which is not a form library.`,
            );
          return {
            library: libraryName,
            functionName,
            parameters: passExecutionContext === "true" ? ["ExecutionContext"] : [],
          };
        }),
    };
  });
}

function htmlControl(control: Element, cell: Element, languageId: number): HtmlControl[] {
  const { id = "", classid } = control.attributes;
  const isHtml = bareId(classid) === HTML_CONTROL_CLASS;
  const isNamedSo = id.startsWith("WebResource_");
  if (isHtml !== isNamedSo)
    throw new SolutionError(
      `The control ${id} must have both the HTML control's class and an id that starts with WebResource_.`,
    );
  const [parameters] = childrenNamed(control, "parameters");
  if (!isHtml) return [];
  if (!parameters) throw new SolutionError(`The control ${id} has no parameters, and so no URL.`);
  return [
    {
      id,
      label: localized(childrenNamed(cell, "labels")[0], languageId),
      url: textOf(parameters, "Url"),
      allowsScripts: textOf(parameters, "Security") === "false",
    },
  ];
}

/** Finds a function by its dotted name, as the platform does. */
export function functionNamed(
  scope: object,
  dottedName: string,
): ((...values: unknown[]) => unknown) | undefined {
  const found = dottedName
    .split(".")
    .reduce<unknown>((holder, name) => (holder as Record<string, unknown> | undefined)?.[name], scope);
  return typeof found === "function" ? (found as (...values: unknown[]) => unknown) : undefined;
}
