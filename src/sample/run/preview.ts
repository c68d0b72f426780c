import type { Clock } from "../../dataverse/transport/clock";
import { XrmGateway, type Listing, type WebApi } from "../../dataverse/transport/xrm-gateway";
import { keyOf, numbers } from "../data/mark";
import { recordOf } from "../data/own-records";
import { RECORD_COUNT } from "../data/records";
import { stepRunner } from "./run-steps";
import type { Preview } from "./state";
import { steps } from "../steps/sections";
import { ACTIVE_ACCOUNTS_ID } from "../steps/views";

const NO_RUN = "00000000-0000-0000-0000-000000000000";

/** Just enough of an answer for a step to go on to its next call. */
const answer = (_table: string, options: string): Promise<Listing> =>
  Promise.resolve({
    entities: [{ savedqueryid: ACTIVE_ACCOUNTS_ID, userqueryid: keyOf(NO_RUN, numbers.view) }],
    nextLink: `${options}&$skiptoken=…`,
    fetchXmlPagingCookie: 'pagingcookie="…"',
  });

/** The calls that each step would make. The steps run against a stand-in, so nothing is sent and no rows are kept. */
export function previewSteps(clock: Clock): Promise<Preview[]> {
  const standIn = { retrieveRecord: answer, retrieveMultipleRecords: answer } as unknown as WebApi;
  const records = Array.from({ length: RECORD_COUNT }, (_, number) => ({
    ...recordOf("contact", {}, { run: NO_RUN, number, standsAlone: true }),
    id: keyOf(NO_RUN, number),
  }));
  const runStep = stepRunner(new XrmGateway(() => standIn, { clock }), {
    run: NO_RUN,
    ready: Promise.resolve({}),
    records: Promise.resolve(records),
  });
  return Promise.all(
    steps.map(async (step) => {
      const { id, exchanges, query } = await runStep(step);
      return { id, query, calls: exchanges.map(({ method, args }) => ({ method, args })) };
    }),
  );
}
