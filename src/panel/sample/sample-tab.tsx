import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Preview, RunState, Session } from "../../sample/run/state";
import { Dialog } from "../../ui/dialog";
import { useText } from "../../ui/locale";
import { messages as common } from "../../ui/messages";
import { messages } from "./messages";
import { RunControls } from "./run-controls";
import { StepCard } from "./step-card";

const queryOf = (run: RunState | undefined, stepId: string): string | undefined =>
  run?.steps.find(({ id }) => id === stepId)?.query;

export function SampleTab({
  session,
  onEdit,
}: {
  session: Session;
  onEdit: (query: string) => void;
}): JSX.Element {
  const t = useText();
  const { run } = session.state;
  const [asking, setAsking] = useState<string>();
  const [previews, setPreviews] = useState<readonly Preview[]>([]);
  useEffect(() => void session.preview().then(setPreviews), [session]);
  const previewOf = (stepId: string): Preview | undefined => previews.find(({ id }) => id === stepId);

  const open = (from: RunState | undefined, stepId: string): void => {
    setAsking(undefined);
    const query = queryOf(from, stepId) ?? previewOf(stepId)?.query;
    if (query !== undefined) onEdit(query);
  };
  const createAndOpen = async (stepId: string): Promise<void> => {
    setAsking(undefined);
    scrollTo(0, 0);
    // The step's query holds the keys of the records, so it is taken from the run that makes them.
    const kept = await session.start(true);
    if (kept?.outcome?.data === "kept") open(kept, stepId);
  };
  const edit = async (stepId: string): Promise<void> => {
    const query = session.state.leftovers?.length === 0 ? undefined : await session.queryOnKeptData(stepId);
    if (query === undefined) setAsking(stepId);
    else onEdit(query);
  };
  // A plain link to a fragment would add to the history of the app around this frame.
  const jump = (event: Event, id: string): void => {
    event.preventDefault();
    const heading = document.getElementById(id);
    heading?.focus({ preventScroll: true });
    if (heading) scrollBy(0, heading.getBoundingClientRect().top - 56);
  };

  return (
    <div class="sample">
      <RunControls session={session} />
      <nav aria-label={t(messages.sections)}>
        {session.sections.map(({ id, title }) => (
          <a
            key={id}
            href={`#section-${id}`}
            onClick={(event) => {
              jump(event, `section-${id}`);
            }}
          >
            {t(title)}
          </a>
        ))}
      </nav>
      <div class="stack">
        {session.sections.map(({ id, title, steps }) => (
          <section key={id} class="stack" aria-labelledby={`section-${id}`}>
            <h2 id={`section-${id}`} tabIndex={-1}>
              {t(title)}
            </h2>
            {steps.map((step) => (
              <StepCard
                key={step.id}
                step={step}
                preview={previewOf(step.id)}
                result={run?.steps.find((result) => result.id === step.id)}
                onEdit={() => void edit(step.id)}
              />
            ))}
          </section>
        ))}
      </div>
      {asking !== undefined && (
        <Dialog
          title={t(messages.needsDataTitle)}
          onClose={() => {
            setAsking(undefined);
          }}
        >
          <p>{t(messages.needsData)}</p>
          <div class="actions">
            <button
              type="button"
              class="primary"
              disabled={session.state.busy !== undefined}
              onClick={() => void createAndOpen(asking)}
            >
              {t(messages.createAndKeep)}
            </button>
            {!(queryOf(run, asking) ?? previewOf(asking)?.query ?? "…").includes("…") && (
              <button
                type="button"
                onClick={() => {
                  open(run, asking);
                }}
              >
                {t(messages.editAnyway)}
              </button>
            )}
            <button
              type="button"
              onClick={() => {
                setAsking(undefined);
              }}
            >
              {t(common.cancel)}
            </button>
          </div>
        </Dialog>
      )}
    </div>
  );
}
