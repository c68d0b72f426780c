import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Text } from "../../locale";
import { reachesOf } from "../../query/edit/names";
import type { Owner, Reach, Test } from "../../query/edit/outline";
import { operatorsFor } from "../../query/edit/conditions";
import { operators } from "../../query/tree/operators";
import { useText } from "../../ui/locale";
import { Chooser } from "../dialogs/chooser";
import { useBuilder } from "./context";
import { FormDialog } from "./form-dialog";
import { messages, operatorNames } from "./messages";
import { columnChoice, columnChoices, Select } from "./parts";
import { arityOf, choicesOf, ValueField } from "./value-field";

interface Props {
  title: Text;
  owners: readonly Owner[];
  initial?: Test;
  change: (test: Test) => string;
  onClose: () => void;
}

/** A value carries over to another operator that takes the same kind. */
const kindOf = (operator: string): string =>
  (operators.get(operator)?.takes ?? "column") + String(arityOf(operator));

export function TestDialog({ title, owners, initial, change, onClose }: Props): JSX.Element {
  const [t, { tables }] = [useText(), useBuilder()];
  const [test, setTest] = useState(initial);
  const choices = useMemo(
    () =>
      columnChoices(
        reachesOf(owners).filter(({ column }) => operatorsFor(column).length > 0),
        t,
      ),
    [],
  );

  const fresh = ({ owner, column }: Reach, operator = operatorsFor(column)[0] ?? ""): Test => {
    const [first] = arityOf(operator) === 1 ? choicesOf(column, tables, t) : [];
    return { owner, column, operator, values: first ? [first.value] : [] };
  };
  const isComplete = test && (arityOf(test.operator) === 0 || test.values.length > 0);
  return (
    <FormDialog title={title} change={isComplete ? () => change(test) : undefined} onClose={onClose}>
      <Chooser
        label={t(messages.column)}
        choices={choices}
        chosen={test && columnChoice(test, t)}
        onPick={(reach) => setTest(fresh(reach))}
      />
      {test && (
        <>
          <Select
            label={messages.operator}
            value={test.operator}
            options={operatorsFor(test.column).map((name) => [name, operatorNames[name] as Text])}
            onPick={(operator) =>
              setTest(
                kindOf(operator) === kindOf(test.operator) ? { ...test, operator } : fresh(test, operator),
              )
            }
            showsLabel
          />
          <ValueField
            key={test.owner.id + test.column.name}
            test={test}
            onValues={(values) => setTest({ ...test, values })}
          />
        </>
      )}
    </FormDialog>
  );
}
