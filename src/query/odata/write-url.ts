import { located, START } from "../text/findings";
import type { ODataUrl } from "./syntax";

/** Escapes only what would change its meaning in a URL, so that the query stays readable. */
export const escapeForUrl = (value: string): string =>
  value.replace(/[%&#+\p{Cc}\u2028\u2029]/gu, encodeURIComponent);

/** Escapes all but OData's own punctuation. A lone surrogate, which has no encoding, becomes the replacement character. */
export const encodeForUrl = (value: string): string =>
  encodeURIComponent(value.replace(/\p{Cs}/gu, "\ufffd")).replace(
    /%(24|2C|2F|3A|3B|3D|40)/g,
    decodeURIComponent,
  );

export function writeOptions({ parameters }: Pick<ODataUrl, "parameters">, escape = encodeForUrl): string {
  const pairs = parameters.map(({ name, value }) => `${escape(name.text)}=${escape(value.text)}`);
  return pairs.length > 0 ? `?${pairs.join("&")}` : "";
}

export const writeUrl = (url: ODataUrl, escape = encodeForUrl): string =>
  escape(url.path.text).replaceAll("?", "%3F") + writeOptions(url, escape);

export const parameterOf = ({ parameters }: ODataUrl, name: string): string | undefined =>
  parameters.find((candidate) => candidate.name.text === name)?.value.text;

export const without = (url: ODataUrl, ...names: string[]): ODataUrl => ({
  ...url,
  parameters: url.parameters.filter(({ name }) => !names.includes(name.text)),
});

export function withParameter(url: ODataUrl, name: string, value: string): ODataUrl {
  const parameter = { name: { text: name, at: START }, value: located(value) };
  return { ...url, parameters: [...without(url, name).parameters, parameter] };
}
