import { useEffect, useState } from "preact/hooks";
import { explain, type Text } from "../locale";

/** The outcome of some work, done again when its inputs change. Both parts are absent while it is under way. */
export function useAsync<T>(
  work: () => Promise<T>,
  inputs: readonly unknown[],
): { value?: T; problem?: Text } {
  const [outcome, setOutcome] = useState<{ inputs: readonly unknown[]; value?: T; problem?: Text }>();
  useEffect(() => {
    let isCurrent = true;
    void work()
      .then(
        (value) => ({ value }),
        (error: unknown) => ({ problem: explain(error) }),
      )
      .then((ended) => {
        if (isCurrent) setOutcome({ ...ended, inputs });
      });
    return () => {
      isCurrent = false;
    };
  }, [...inputs]);
  return outcome?.inputs.every((input, index) => input === inputs[index]) ? outcome : {};
}
