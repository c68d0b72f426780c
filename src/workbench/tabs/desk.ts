import type { Reader } from "../../dataverse/reading/reader";
import type { Locale } from "../../locale";
import type { Finding } from "../../query/text/findings";
import { createEditor, type Editor } from "../editor/editor";
import { noResults, ResultsModel } from "../results/results-model";

interface Options {
  readonly text: string;
  readonly locale: Locale;
  readonly reader: Reader;
  readonly onText: (text: string) => void;
  readonly onRun: () => void;
  readonly onChange: () => void;
}

let desksMade = 0;

/** What a tab has only in memory: its editor with the undo history, and its result. Both go on while it is hidden. */
export class Desk {
  readonly key = ++desksMade;
  readonly element = document.createElement("div");
  readonly editor: Editor;
  readonly model: ResultsModel;
  results = noResults;
  findings: readonly Finding[] = [];

  constructor({ text, locale, reader, onText, onRun, onChange }: Options) {
    this.model = new ResultsModel(reader, (results) => {
      this.results = results;
      onChange();
    });
    this.editor = createEditor({
      parent: this.element,
      text,
      locale,
      reader,
      onRun,
      onChange: (changed) => {
        onText(changed);
        this.model.follow(changed);
      },
      onFindings: (findings) => {
        this.findings = findings;
        onChange();
      },
    });
  }

  destroy(): void {
    this.model.cancel();
    this.editor.destroy();
  }
}
