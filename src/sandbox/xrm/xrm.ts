export interface XrmOptions {
  readonly webApi: Xrm.WebApi;
  readonly clientUrl: string;
  readonly userId: string;
  readonly languageId: number;
  readonly isOffline: () => boolean;
  readonly alert: (title: string, text: string) => Promise<void>;
}

export interface FormOptions {
  /** For each HTML control, the way to its window. */
  readonly controls: ReadonlyMap<string, () => Promise<unknown>>;
  readonly forms: readonly { readonly id: string; readonly open: () => void }[];
  readonly tab?: { readonly name: string; readonly isShown: () => boolean; readonly show: () => void };
  /** Shows a notification, or with no message takes it away. */
  readonly notify: (id: string, message?: string) => void;
}

/** The part of the client API that the solution uses. Anything else is undefined, so using it fails loudly. */
export function createXrm({
  webApi,
  clientUrl,
  userId,
  languageId,
  isOffline,
  alert,
}: XrmOptions): Xrm.XrmStatic {
  const context = {
    getClientUrl: () => clientUrl,
    userSettings: { languageId, userId: `{${userId.toUpperCase()}}` },
    client: { getClientState: () => (isOffline() ? "Offline" : "Online") },
  };
  return {
    WebApi: webApi,
    Utility: { getGlobalContext: () => context },
    Navigation: {
      openAlertDialog: ({ title = "", text }: Xrm.Navigation.AlertStrings) => alert(title, text),
    },
  } as unknown as Xrm.XrmStatic;
}

export function createFormContext({ controls, forms, tab, notify }: FormOptions): Xrm.FormContext {
  return {
    getControl: (name: string) => {
      const getContentWindow = controls.get(name);
      return getContentWindow ? { getContentWindow } : null;
    },
    ui: {
      formSelector: {
        items: { get: () => forms.map(({ id, open }) => ({ getId: () => id, navigate: open })) },
      },
      tabs: {
        get: (name: string) =>
          name === tab?.name
            ? { getDisplayState: () => (tab.isShown() ? "expanded" : "collapsed"), setFocus: tab.show }
            : null,
      },
      setFormNotification: (message: string, _level: string, id: string) => notify(id, message),
      clearFormNotification: (id: string) => notify(id),
    },
  } as unknown as Xrm.FormContext;
}
