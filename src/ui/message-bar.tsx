import type { ComponentChildren, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Wait } from "../dataverse/transport/retry";
import { useText } from "./locale";
import { messages } from "./messages";

export type Tone = "info" | "good" | "warning" | "bad";

export function MessageBar({ tone, children }: { tone: Tone; children: ComponentChildren }): JSX.Element {
  return (
    <div class={`message ${tone}`} role={tone === "bad" ? "alert" : undefined}>
      {children}
    </div>
  );
}

/** Counts down to the next try. */
export function WaitBar({ wait }: { wait: Wait }): JSX.Element {
  const t = useText();
  const [now, setNow] = useState(Date.now());
  useEffect(() => {
    const timer = setInterval(() => {
      setNow(Date.now());
    }, 500);
    return () => {
      clearInterval(timer);
    };
  }, []);
  return (
    <MessageBar tone="warning">
      <p role="timer">{t(messages.waiting(wait.cause, Math.max(1, Math.ceil((wait.until - now) / 1000))))}</p>
    </MessageBar>
  );
}
