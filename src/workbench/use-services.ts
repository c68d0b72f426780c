import { useMemo, useState } from "preact/hooks";
import { systemClock } from "../dataverse/transport/clock";
import { connect } from "../dataverse/transport/connection";
import { HttpClient } from "../dataverse/transport/http-client";
import { Reader } from "../dataverse/reading/reader";
import type { Wait } from "../dataverse/transport/retry";
import type { Host } from "../sample/run/state";
import { noResults, ResultsModel, type Results } from "./results/results-model";
import { QueryStorage } from "./storage/query-storage";

interface Services {
  readonly reader: Reader;
  readonly model: ResultsModel;
  readonly storage: QueryStorage;
  readonly results: Results;
  readonly waits: readonly Wait[];
}

/** What the workbench works with, made once, and the state that it reports. */
export function useServices({ clientUrl, userId }: Host): Services {
  const [results, setResults] = useState(noResults);
  const [waits, setWaits] = useState<readonly Wait[]>([]);
  const services = useMemo(() => {
    const onWait = (wait: Wait) => {
      setWaits((all) => [...all, wait]);
      return () => setWaits((all) => all.filter((other) => other !== wait));
    };
    const connection = connect(clientUrl, (request) => fetch(request, { mode: "same-origin" }));
    const reader = new Reader(new HttpClient(connection, { clock: systemClock, onWait }));
    return {
      reader,
      model: new ResultsModel(reader, setResults),
      storage: new QueryStorage(() => localStorage, userId),
    };
  }, []);
  return { ...services, results, waits };
}
