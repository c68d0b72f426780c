import { located, type Name } from "../../../query/text/findings";
import { messages } from "../../../query/messages";
import { checkOptionName, noOptions, readOption } from "../../../query/odata/options";
import type { Expression, ODataUrl, Options } from "../../../query/odata/syntax";
import { Tokens } from "../../../query/odata/tokens";
import { FUNCTION_NAMESPACE } from "../../../query/tree/operators";
import type { Context } from "../context";
import { ApiError, badRequest, unknownSegment, unsupported } from "../errors";
import { entityDefinitions, type MetadataNode } from "./metadata-model";
import { jsonReply, type Call, type Reply } from "./messages";

type Found = MetadataNode | readonly MetadataNode[] | null;

const isList = (found: Found): found is readonly MetadataNode[] => Array.isArray(found);
const OPTIONS = ["$select", "$filter", "$expand"];

/** `EntityDefinitions`, with keys, navigation, casts, `$select`, `$expand` and a `$filter` of equalities. */
export function readMetadata(call: Call, url: ODataUrl, context: Context): Reply {
  const options = noOptions();
  for (const { name, value } of url.parameters) {
    checkOptionName(name, OPTIONS);
    // An enumeration's value follows the name of its type, and is plain text here.
    const tokens = new Tokens(located(value.text.replace(/Microsoft\.Dynamics\.CRM\.\w+(?=')/g, "")));
    readOption(name, tokens, options);
    tokens.end();
  }
  const segments = url.path.text.replace(/\/$/, "").split("/");
  const service: MetadataNode = {
    type: "service",
    properties: {},
    navigation: { EntityDefinitions: entityDefinitions(context) },
  };
  const found = segments.reduce<Found>(step, service);
  const shaped = shape(
    found,
    options,
    segments.some((segment) => segment.startsWith(FUNCTION_NAMESPACE)),
  );
  return jsonReply({
    "@odata.context": `${call.serviceRoot}/$metadata#${url.path.text}`,
    ...(Array.isArray(shaped) ? { value: shaped } : shaped),
  });
}

function step(from: Found, segment: string): Found {
  const [, name = "", key] = /^([\w.]+)(?:\((.+)\))?$/.exec(segment) ?? [];
  if (name.startsWith(FUNCTION_NAMESPACE) && name.endsWith("AttributeMetadata") && from) {
    const fits = ({ type }: MetadataNode): boolean => FUNCTION_NAMESPACE + type === name;
    if (isList(from)) return from.filter(fits);
    if (fits(from)) return from;
  }
  if (!from || isList(from) || !Object.hasOwn(from.navigation, name)) throw unknownSegment(segment);
  const next = from.navigation[name] ?? null;
  if (key === undefined) return next;
  const [, property = "MetadataId", value = key.toLowerCase()] =
    /^(LogicalName|SchemaName)='(.*)'$/.exec(key) ?? [];
  const match = isList(next) && next.find(({ properties }) => properties[property] === value);
  const hint = name === "EntityDefinitions" ? ` ${messages.notLoaded.en}` : "";
  if (!match) throw new ApiError(404, "0x80060888", `${name} with ${key} does not exist.${hint}`);
  return match;
}

function shape(found: Found, options: Options, isCast: boolean): object | null {
  const refused = [...options.written.keys()].find(
    (name) => !OPTIONS.includes(name) || (name === "$filter" && !isList(found)),
  );
  if (refused) throw unsupported(`${refused} on this metadata`);
  if (!found) return null;
  if (isList(found)) {
    const { filter } = options;
    const inner = { ...options, written: new Map() };
    return found
      .filter((node) => !filter || evaluate(filter, node, isCast) === true)
      .map((node) => shape(node, inner, isCast));
  }
  const selected = options.select?.map((name): [string, unknown] => [
    name.text,
    propertyOf(found, name, isCast),
  ]);
  const expanded = (options.expand ?? []).map(({ name, options: inner }): [string, unknown] => {
    const needsCast = found.derived !== undefined && !isCast;
    if (needsCast || !Object.hasOwn(found.navigation, name.text)) throw missingProperty(name, found);
    return [name.text, shape(found.navigation[name.text] ?? null, inner, false)];
  });
  return {
    ...(found.derived && !isCast && { "@odata.type": `#${FUNCTION_NAMESPACE}${found.type}` }),
    ...(selected
      ? { ...Object.fromEntries(selected), MetadataId: found.properties.MetadataId }
      : { ...found.properties, ...found.derived }),
    ...Object.fromEntries(expanded),
  };
}

const missingProperty = (name: Name, { type }: MetadataNode): ApiError =>
  badRequest(`Could not find a property named '${name.text}' on ${type} in the sandbox's metadata.`);

function propertyOf(node: MetadataNode, name: Name, isCast: boolean): unknown {
  const properties = isCast ? { ...node.properties, ...node.derived } : node.properties;
  if (!Object.hasOwn(properties, name.text) || properties[name.text] === undefined)
    throw missingProperty(name, node);
  return properties[name.text];
}

function evaluate(expression: Expression, node: MetadataNode, isCast: boolean): unknown {
  const valueOf = (operand: Expression): unknown => evaluate(operand, node, isCast);
  if (expression.kind === "logical")
    return expression.operands[expression.operator === "and" ? "every" : "some"](
      (operand) => valueOf(operand) === true,
    );
  if (expression.kind === "literal")
    return ["string", "guid", "date"].includes(expression.type)
      ? expression.text
      : expression.type === "number"
        ? Number(expression.text)
        : JSON.parse(expression.text);
  if (expression.kind === "path" && expression.names.length === 1)
    return propertyOf(node, expression.names[0] as Name, isCast);
  if (expression.kind === "compare" && ["eq", "ne"].includes(expression.operator.text))
    return (valueOf(expression.left) === valueOf(expression.right)) === (expression.operator.text === "eq");
  throw unsupported("A metadata $filter with more than eq, ne, and and or");
}
