import { Fragment, type JSX } from "preact";
import type { Preview } from "../../sample/run/state";
import { readableQuery, type Piece } from "./readable-query";

/** A call that was sent again, or in another encoding, is the same query, and shows once. */
export function QueryView({ calls }: { calls: Preview["calls"] }): JSX.Element {
  const queries = new Map(calls.map(readableQuery).map((query) => [JSON.stringify(query), query]));
  return (
    <>
      {[...queries].map(([key, { heading, lines }]) => (
        <div key={key} class="code lesson">
          <p class="quiet">{heading}</p>
          {lines.map((pieces, index) => (
            <Line key={index} pieces={pieces} />
          ))}
        </div>
      ))}
    </>
  );
}

/** A line that is too long goes on under its own indent, and breaks at a space or after a comma or a bracket. */
function Line({ pieces }: { pieces: readonly Piece[] }): JSX.Element {
  const indent = /^ */.exec(pieces[0]?.text ?? "")?.[0].length ?? 0;
  return (
    <div class="line" style={{ "--hang": `${indent + 2}ch` }}>
      {pieces.map(({ text, kind }, index) => (
        <span key={index} class={kind && `syntax-${kind}`}>
          {text.split(/(?<=[,;(])/).map((part, place) => (
            <Fragment key={place}>
              {part}
              {/[,;(]$/.test(part) && <wbr />}
            </Fragment>
          ))}
        </span>
      ))}
    </div>
  );
}
