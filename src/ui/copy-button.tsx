import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Text } from "../locale";
import { copyText } from "./browser";
import { useText } from "./locale";
import { messages } from "./messages";

const FEEDBACK_MS = 2_000;

export function CopyButton({
  content,
  label = messages.copy,
}: {
  content: () => string | Promise<string>;
  label?: Text;
}): JSX.Element {
  const t = useText();
  const [feedback, setFeedback] = useState<Text>();
  useEffect(() => {
    const timer = setTimeout(() => {
      setFeedback(undefined);
    }, FEEDBACK_MS);
    return () => {
      clearTimeout(timer);
    };
  }, [feedback]);
  const copy = (): void =>
    void Promise.resolve(content())
      .then(copyText)
      .then(
        () => {
          setFeedback(messages.copied);
        },
        () => {
          setFeedback(messages.copyFailed);
        },
      );
  return (
    <button type="button" onClick={copy} aria-live="polite">
      {t(feedback ?? label)}
    </button>
  );
}
