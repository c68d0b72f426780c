import type { Clock } from "../dataverse/transport/clock";
import { connect, type Connection } from "../dataverse/transport/connection";
import { localeOf, sentences, type Text } from "../locale";
import { SampleSession } from "../sample/run/session";
import type { Host, RunState } from "../sample/run/state";
import { messages } from "./messages";
import { controlOf, NOTIFICATION_ID, PanelLink, showPanelTab } from "./panel-link";

/** The id of the Query Lab form in the solution. */
const FORM_ID = "7c3f5a1e-9b24-4d68-a0c7-52e8d1f6b943";

/** How long a press waits for the panel before the run starts without it. */
const HEAD_START_MS = 2_000;

export interface Commands {
  readonly run: (primaryControl: Xrm.FormContext) => Promise<void>;
  readonly onLoad: (executionContext: Xrm.Events.EventContext) => void;
}

export function createCommands(xrm: () => Xrm.XrmStatic, clock: Clock, send: Connection["fetch"]): Commands {
  const context = (): Xrm.GlobalContext => xrm().Utility.getGlobalContext();
  const host = (): Host => ({
    languageId: context().userSettings.languageId,
    userId: context().userSettings.userId,
    clientUrl: context().getClientUrl(),
  });
  const say = (words: Text): string => words[localeOf(context().userSettings.languageId)];
  const alert = (words: Text): void =>
    void xrm().Navigation.openAlertDialog({ title: "Query Lab", text: say(words) });

  const session = new SampleSession({
    webApi: () => xrm().WebApi,
    connection: () => connect(context().getClientUrl(), send),
    clock,
    isOffline: () => context().client.getClientState() === "Offline",
  });
  const link = new PanelLink(session, host, clock);
  let isPressed = false;

  const openLabForm = (form: Xrm.FormContext): void => {
    // Phones and tablets have no list of forms.
    const selector = form.ui.formSelector as Partial<Xrm.Controls.FormSelector> | undefined;
    const item = selector?.items
      ?.get()
      .find((candidate) => candidate.getId().toLowerCase().includes(FORM_ID));
    if (item) item.navigate();
    else alert(messages.formUnavailable);
  };

  const runOnForm = async (form: Xrm.FormContext): Promise<void> => {
    showPanelTab(form);
    const connecting = link.connect(form);
    const headStart = new AbortController();
    await Promise.race([connecting, clock.sleep(HEAD_START_MS, headStart.signal)]);
    headStart.abort();
    const run = await (link.lastShown ?? session).start();
    if (run && !(await connecting)) alert(withoutPanel(run));
  };

  return {
    async run(form) {
      if (!controlOf(form)) {
        openLabForm(form);
        return;
      }
      if (isPressed) return;
      isPressed = true;
      try {
        await runOnForm(form);
      } finally {
        isPressed = false;
      }
    },
    onLoad(executionContext) {
      const form = executionContext.getFormContext();
      // Not returned: the form would wait for the promise, and the control loads only after the form.
      void link.connect(form).then((shown) => {
        if (shown || session.state.run) return;
        form.ui.setFormNotification(
          say(sentences([messages.panelNotLoaded, messages.nothingCreated])),
          "ERROR",
          NOTIFICATION_ID,
        );
      });
    },
  };
}

const withoutPanel = ({ outcome }: RunState): Text =>
  sentences([messages.panelNotLoaded, ...(outcome ? [...outcome.problems, outcome.summary] : [])]);
