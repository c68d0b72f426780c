import type { JSX } from "preact";
import type { Host } from "../../sample/state";
export function Workbench(_: { host: Host; handed?: { query: string } }): JSX.Element {
  return <p />;
}
