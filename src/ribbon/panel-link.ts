import type { Clock } from "../dataverse/transport/clock";
import { PANEL_CHANNEL, type Host, type PanelWindow, type Session } from "../sample/run/state";

const CONTROL_NAME = "WebResource_QueryLab";
const TAB_NAME = "qlab_tab";
export const NOTIFICATION_ID = "qlab_panel";
const RETRY_MS = 100;
const PATIENCE_MS = 10_000;

type Control = Pick<Xrm.Controls.FramedControl, "getContentWindow">;

export const controlOf = (form: Xrm.FormContext): Control | null | undefined =>
  form.getControl<Xrm.Controls.IframeControl>(CONTROL_NAME);

/** While the user is on another tab, the form has no control to show a run in. */
export function showPanelTab(form: Xrm.FormContext): void {
  const tab = form.ui.tabs.get(TAB_NAME);
  if (tab && tab.getDisplayState() !== "expanded") tab.setFocus();
}

/** Hands the session to the form's HTML control, again and again as the form rebuilds it. */
export class PanelLink {
  private form?: Xrm.FormContext;
  private channel?: BroadcastChannel;
  /** The session that the panel showed when it last answered. */
  lastShown?: Session;

  constructor(
    private readonly session: Session,
    private readonly host: () => Host,
    private readonly clock: Clock,
  ) {}

  /** Gives the session that the panel shows, which is another copy's if that one is in use. Nothing if the panel never loads. */
  async connect(form: Xrm.FormContext): Promise<Session | undefined> {
    this.follow(form);
    const timeout = new AbortController();
    try {
      return await Promise.race([
        this.keepTrying(form, timeout.signal),
        this.clock.sleep(PATIENCE_MS, timeout.signal).then(() => undefined),
      ]);
    } finally {
      timeout.abort();
    }
  }

  private async keepTrying(form: Xrm.FormContext, signal: AbortSignal): Promise<Session | undefined> {
    while (!signal.aborted) {
      const shown = await this.handOver(form);
      if (shown) {
        form.ui.clearFormNotification(NOTIFICATION_ID);
        return (this.lastShown = shown);
      }
      await this.clock.sleep(RETRY_MS, signal);
    }
    return undefined;
  }

  private async handOver(form: Xrm.FormContext): Promise<Session | undefined> {
    try {
      const panel = (await controlOf(form)?.getContentWindow()) as PanelWindow | undefined;
      return panel?.connectQueryLab?.(this.session, this.host());
    } catch {
      // The control is not there yet, or no longer.
      return undefined;
    }
  }

  private follow(form: Xrm.FormContext): void {
    this.form = form;
    if (this.channel || typeof BroadcastChannel === "undefined") return;
    this.channel = new BroadcastChannel(PANEL_CHANNEL);
    this.channel.onmessage = () => {
      if (this.form) void this.connect(this.form);
    };
  }
}
