import { createContext, runInContext } from "node:vm";
import { failedAs } from "../../dataverse/transport/failure";
import { functionNamed, readButtons, readForms, type Handler } from "../../packaging/account-ui";
import { openSolution } from "../../packaging/solution";
import type { PanelWindow, Session } from "../../sample/run/state";
import { stockSetOf } from "../../sandbox/xrm/stock-sets";
import { createWebApi } from "../../sandbox/xrm/web-api";
import { createFormContext, createXrm } from "../../sandbox/xrm/xrm";
import type { Environment } from "./environment";
import { tell, waitText } from "../terminal/usage";

export interface Ribbon {
  readonly session: Session;
  press(): Promise<void>;
}

const ENGLISH = 1033;

/** Plays the form for the ribbon script of a zip, and takes the panel's place to receive its session. */
export async function loadRibbon(
  zip: Uint8Array,
  { root, serviceRoot, fetch, timeoutMs }: Environment,
): Promise<Ribbon> {
  const solution = openSolution(zip);
  const [form] = readForms(solution.customizations, ENGLISH);
  const [button] = readButtons(solution.customizations, ENGLISH);
  if (!form || !button) throw new Error("The solution has no form or no button.");

  const webApi = createWebApi({ serviceRoot, fetch: refusingIfBlocked(fetch), knownSet: stockSetOf });
  const alert = (_: string, text: string): Promise<void> => Promise.resolve(text).then(tell);
  const Xrm = createXrm({
    webApi,
    clientUrl: root,
    userId: "",
    languageId: ENGLISH,
    isOffline: () => false,
    alert,
  });
  const scope = createContext({
    Xrm,
    fetch,
    Request,
    URL,
    setTimeout,
    clearTimeout,
    queueMicrotask,
    AbortController,
    crypto,
  });

  const panel: PanelWindow = {};
  const context = createFormContext({
    controls: new Map(form.controls.map(({ id }) => [id, () => Promise.resolve(panel)])),
    forms: [],
    notify: (_, message) => {
      if (message !== undefined) tell(message);
    },
  });
  const call = async ({ library, functionName }: Handler, argument: unknown): Promise<void> => {
    runInContext(solution.content(library) ?? "", scope, { filename: library });
    const handler = functionNamed(scope, functionName);
    if (!handler) throw new Error(`The function ${functionName} is not defined by ${library}.`);
    await handler(argument);
  };

  const session = await new Promise<Session>((resolve, reject) => {
    panel.connectQueryLab = (offered) => {
      resolve(offered);
      return offered;
    };
    Promise.all(form.onLoad.map((handler) => call(handler, { getFormContext: () => context }))).catch(reject);
  });
  session.setTimeLimit(timeoutMs);
  announceWaits(session);
  return {
    session,
    press: async () => {
      for (const action of button.actions) await call(action, context);
    },
  };
}

/**
 * `Xrm.WebApi` would make a network fault of a block, and the script would try again and warn of left-over records.
 * While nothing has reached the server, a refusal is nearer the truth.
 */
function refusingIfBlocked(send: Environment["fetch"]): Environment["fetch"] {
  let hasReachedServer = false;
  return async (request) => {
    try {
      const response = await send(request);
      hasReachedServer = true;
      return response;
    } catch (error) {
      if (hasReachedServer || !failedAs(error, "blocked")) throw error;
      return Response.json({ error: { message: error.message } }, { status: 400 });
    }
  };
}

function announceWaits(session: Session): void {
  let announcedUntil = 0;
  session.subscribe(() => {
    const wait = session.state.waits.at(-1);
    // Requests that fail together wait together, and one line is enough for them all.
    if (!wait || Date.now() < announcedUntil || wait.until <= announcedUntil) return;
    announcedUntil = wait.until;
    tell(waitText(wait));
  });
}
