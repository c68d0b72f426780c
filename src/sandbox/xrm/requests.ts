import { isRow, rawText, type Row } from "../../query/rows/annotations";
import { FUNCTION_NAMESPACE } from "../../query/tree/operators";
import { bareId } from "../../query/tree/values";

export interface HttpRequest {
  readonly method: string;
  readonly path: string;
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: unknown;
}

export interface Names {
  readonly serviceRoot: string;
  setOf(table: string): Promise<string>;
  keyOf(table: string): Promise<string>;
}

interface ParameterType {
  readonly typeName?: string;
  readonly structuralProperty?: number;
  readonly enumProperties?: readonly { readonly name: string; readonly value: number }[];
}

interface Metadata {
  readonly operationName?: string;
  readonly operationType?: number;
  readonly boundParameter?: string | null;
  readonly parameterTypes?: Readonly<Record<string, ParameterType>>;
}

const FUNCTION = 1;
const CRUD = 2;

const isReference = (value: unknown): value is { entityType: string; id: string } =>
  isRow(value) && typeof value.entityType === "string" && typeof value.id === "string";

/** The HTTP requests that one object for `execute` stands for. Only an Associate can need several. */
export async function httpRequestsOf(request: unknown, names: Names): Promise<HttpRequest[]> {
  if (!isRow(request) || typeof request.getMetadata !== "function")
    throw new Error("A request for execute needs a getMetadata method.");
  const metadata = Object(request.getMetadata.call(request)) as Metadata;
  const { operationName, operationType, boundParameter } = metadata;
  if (!operationName || !/^\w+$/.test(operationName))
    throw new Error("getMetadata must give an operationName.");
  const pathOf = async (record: unknown, parameter: string): Promise<string> => {
    if (!isReference(record)) throw new Error(`${operationName} needs '${parameter}' as { entityType, id }.`);
    return `${await names.setOf(record.entityType)}(${encodeURIComponent(bareId(record.id))})`;
  };
  if (operationType === CRUD) return crudRequests(operationName, request, pathOf, names);

  const address = boundParameter
    ? `${await pathOf(request[boundParameter], boundParameter)}/${FUNCTION_NAMESPACE}${operationName}`
    : operationName;
  const parameters = Object.entries(metadata.parameterTypes ?? {})
    .filter(([name]) => name !== boundParameter && request[name] !== undefined)
    .map(([name, type]) => ({ name, type, value: request[name] }));
  const enumName = (value: unknown, { enumProperties }: ParameterType): string | undefined =>
    enumProperties?.find((member) => member.value === value || member.name === value)?.name;
  if (operationType !== FUNCTION) {
    const asJson = async (value: unknown): Promise<unknown> => {
      if (Array.isArray(value)) return Promise.all(value.map(asJson));
      if (isRow(value) && Object.keys(value).join() === "guid") return value.guid;
      return isReference(value)
        ? {
            "@odata.type": FUNCTION_NAMESPACE + value.entityType,
            [await names.keyOf(value.entityType)]: bareId(value.id),
          }
        : value;
    };
    const entries = parameters.map(
      async ({ name, type, value }) => [name, enumName(value, type) ?? (await asJson(value))] as const,
    );
    return [{ method: "POST", path: address, body: Object.fromEntries(await Promise.all(entries)) }];
  }
  const aliases = parameters.map(async ({ name, type, value }) => {
    const member = enumName(value, type);
    const literal = member
      ? `${type.typeName ?? ""}'${member}'`
      : typeof value === "string"
        ? `'${value.replaceAll("'", "''")}'`
        : JSON.stringify(
            isReference(value)
              ? { "@odata.id": await pathOf(value, name) }
              : isRow(value)
                ? (value.guid ?? value)
                : value,
          );
    return `@${name}=${encodeURIComponent(literal)}`;
  });
  const query = (await Promise.all(aliases)).join("&");
  return [
    {
      method: "GET",
      path: `${address}(${parameters.map(({ name }) => `${name}=@${name}`).join()})${query && `?${query}`}`,
    },
  ];
}

async function crudRequests(
  operation: string,
  request: Row,
  pathOf: (record: unknown, parameter: string) => Promise<string>,
  names: Names,
): Promise<HttpRequest[]> {
  const { etn, id, payload, entityReference, columns, target, relatedEntities, relatedEntityId } = request;
  const navigation = async (): Promise<string> =>
    `${await pathOf(target, "target")}/${encodeURIComponent(rawText(request.relationship))}`;
  switch (operation) {
    case "Create":
      return [{ method: "POST", path: await names.setOf(rawText(etn)), body: payload }];
    case "Retrieve": {
      const select =
        Array.isArray(columns) && columns.length > 0
          ? `?$select=${columns.map((column) => encodeURIComponent(rawText(column))).join()}`
          : "";
      return [
        {
          method: "GET",
          path: (await pathOf(entityReference, "entityReference")) + select,
          headers: { Prefer: 'odata.include-annotations="*"' },
        },
      ];
    }
    case "Update":
      return [
        {
          method: "PATCH",
          path: await pathOf({ entityType: etn, id }, "etn and id"),
          headers: { "If-Match": "*" },
          body: payload,
        },
      ];
    case "Delete":
      return [{ method: "DELETE", path: await pathOf(entityReference, "entityReference") }];
    case "Associate":
      if (!Array.isArray(relatedEntities) || relatedEntities.length === 0)
        throw new Error("Associate needs 'relatedEntities' as an array of { entityType, id }.");
      return Promise.all(
        relatedEntities.map(async (related) => ({
          method: "POST",
          path: `${await navigation()}/$ref`,
          body: { "@odata.id": `${names.serviceRoot}/${await pathOf(related, "relatedEntities")}` },
        })),
      );
    case "Disassociate":
      return [
        {
          method: "DELETE",
          path: `${await navigation()}${relatedEntityId ? `(${encodeURIComponent(bareId(rawText(relatedEntityId)))})` : ""}/$ref`,
        },
      ];
    default:
      throw new Error(
        `'${operation}' is not one of Create, Retrieve, Update, Delete, Associate and Disassociate.`,
      );
  }
}
