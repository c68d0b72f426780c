import type { Catalog } from "../schema/catalog";
import { isXml } from "./source";
import { completeFetchXml } from "./fetchxml/complete";
import { completeOData } from "./odata/complete";
import type { Completions } from "./text/suggestions";

export const complete = (text: string, cursor: number, catalog: Catalog): Completions =>
  isXml(text) ? completeFetchXml(text, cursor, catalog) : completeOData(text.slice(0, cursor), catalog);
