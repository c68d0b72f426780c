import { characterReference } from "../../query/text/xml-text";
import { failedAs, Failure } from "./failure";
import { isPassing } from "./retry";

/**
 * A host may encode FetchXML, pass it on untouched, or decode and then encode it. With `%` and `+` written as
 * character references, every host either delivers it unchanged or refuses it, so it is safe to try both forms.
 */
export class FetchXmlEncoding {
  private encodes = false;
  private isKnown = false;

  async send<T>(xml: string, request: (options: string) => Promise<T>): Promise<T> {
    const safe = xml.replace(/[%+]/g, characterReference);
    const attempt = async (encodes: boolean): Promise<T> => {
      const result = await request(`?fetchXml=${encodes ? encodeURIComponent(safe) : safe}`);
      // Text with no & passes through every host as it is, and so teaches nothing.
      if (encodes || safe.includes("&")) {
        this.encodes = encodes;
        this.isKnown = true;
      }
      return result;
    };
    const first = this.encodes;
    const wasKnown = this.isKnown;
    try {
      return await attempt(first);
    } catch (refusal) {
      if (wasKnown || !(refusal instanceof Failure) || !["refused", "server"].includes(refusal.kind))
        throw refusal;
      if (!this.isKnown) this.encodes = !first;
      return attempt(!first).catch((second: unknown) => {
        if (!this.isKnown) this.encodes = false;
        if (failedAs(second, "timeout")) throw second;
        throw second instanceof Failure && isPassing(second) && !isPassing(refusal) ? second : refusal;
      });
    }
  }
}
