import type { JSX } from "preact";
import { explain, type Text } from "../locale";
import { useText } from "./locale";
import { MessageBar, type Tone } from "./message-bar";

export interface Status {
  readonly tone: Tone;
  readonly text: Text;
}

export const failed = (error: unknown): Status => ({ tone: "bad", text: explain(error) });

/** A live region, which stays in the page while there is nothing to say. */
export function StatusRegion({ status }: { status: Status | undefined }): JSX.Element {
  const t = useText();
  return (
    <div class="stack" role="status">
      {status && (
        <MessageBar tone={status.tone}>
          <p>{t(status.text)}</p>
        </MessageBar>
      )}
    </div>
  );
}
