import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { systemClock } from "../dataverse/transport/clock";
import { connect } from "../dataverse/transport/connection";
import { HttpClient } from "../dataverse/transport/http-client";
import { Reader } from "../dataverse/reading/reader";
import type { Wait } from "../dataverse/transport/retry";
import type { Host } from "../sample/run/state";
import { QueryStorage } from "./storage/query-storage";
import { TabStorage } from "./storage/tab-storage";
import { claimByLock } from "./tabs/claim";
import { TabSet } from "./tabs/tab-set";

export interface Services {
  readonly reader: Reader;
  readonly storage: QueryStorage;
  readonly tabs: TabSet;
  readonly waits: readonly Wait[];
  readonly redraw: () => void;
}

/** What the workbench works with, made once, and the state that it reports. */
export function useServices({ clientUrl, userId }: Host): Services {
  const [, setDrawings] = useState(0);
  const [waits, setWaits] = useState<readonly Wait[]>([]);
  const services = useMemo(() => {
    const redraw = (): void => setDrawings((count) => count + 1);
    const onWait = (wait: Wait) => {
      setWaits((all) => [...all, wait]);
      return () => setWaits((all) => all.filter((other) => other !== wait));
    };
    const connection = connect(clientUrl, (request) => fetch(request, { mode: "same-origin" }));
    const reader = new Reader(new HttpClient(connection, { clock: systemClock, onWait }));
    const storage = new QueryStorage(() => localStorage, userId);
    const tabs = new TabSet({
      stored: new TabStorage(() => localStorage, userId),
      queries: storage,
      session: () => sessionStorage,
      claim: claimByLock,
      onChange: redraw,
    });
    return { reader, storage, tabs, redraw };
  }, []);

  useLayoutEffect(() => {
    const askFirst = (event: Event): void => {
      if (!services.tabs.isStored) event.preventDefault();
    };
    void services.tabs.restore();
    addEventListener("beforeunload", askFirst);
    return () => removeEventListener("beforeunload", askFirst);
  }, []);
  return { ...services, waits };
}
