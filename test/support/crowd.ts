import { limits } from "../../src/query/limits";
import { keySpreads } from "./keys";
import { openOrganization } from "./organization";

/** Shrinks Dataverse's limits for one suite, in the sandbox and in the reader, so that a few rows pass them. */
export function withSmallLimits(small = { pageSize: 10, rowsByPageNumber: 100, rowsUnderAggregate: 30 }) {
  const usual = { ...limits };
  beforeAll(() => void Object.assign(limits, small));
  afterAll(() => void Object.assign(limits, usual));
}

const at = (list, number) => list[number % list.length];
const CITIES = ["São Paulo", "SAO PAULO", "sao paulo", "Recife", "recife", null, "Évora", "Austin"];
const NAMES = [
  "O'Neil",
  "Oneil",
  "Ab-Zed",
  "abel",
  "Abel",
  "Müller",
  "Muller",
  "Zed",
  "a & <b>",
  "100%",
  "Ng",
];

/** 160 contacts in 24 accounts, of which the sixth has 22. Two in three came in one import, with one `createdon`. */
export function crowd(spread) {
  const keyOf = keySpreads[spread];
  const accounts = Array.from({ length: 24 }, (_, number) => ({
    accountid: keyOf("account", number),
    name: `Firm ${String((number * 7) % 24).padStart(2, "0")}`,
    numberofemployees: number % 5 === 0 ? null : number % 4,
  }));
  const contacts = Array.from({ length: 160 }, (_, number) => ({
    contactid: keyOf("contact", number),
    lastname: at(NAMES, number * 3),
    firstname: `First ${number % 37}`,
    address1_city: at(CITIES, number),
    numberofchildren: number % 7 === 0 ? null : number % 5,
    annualincome: number % 9 === 0 ? null : (number * 1_010 + 10) / 100,
    birthdate: number % 6 === 0 ? null : `19${70 + (number % 13)}-0${1 + (number % 9)}-15`,
    gendercode: at([1, 2, null], number),
    createdon:
      number % 3 ? "2024-03-01T10:00:00Z" : new Date(Date.UTC(2023, 0, number * 4, 12)).toISOString(),
    account: number % 11 === 0 ? undefined : accounts[number % 8 === 1 ? 5 : number % 21],
  }));
  const open = () =>
    openOrganization({
      generate(add) {
        for (const account of accounts) add("account", account);
        for (const { account, ...contact } of contacts)
          add("contact", {
            ...contact,
            ...(account && { "parentcustomerid_account@odata.bind": `/accounts(${account.accountid})` }),
          });
      },
    });
  return { accounts, contacts, open };
}

/** Whether a request is for one range of keys, or looks for the place to cut one. */
export const isForRange = ({ url }) =>
  /(contact|account)id("? operator="| )[gl][et]\b/.test(decodeURIComponent(url));
export const isProbe = ({ url }) => /count="1" page=|\$batch/.test(decodeURIComponent(url));
export const isForRows = ({ url }) => /\/(contacts|accounts|\$batch)\b/.test(new URL(url).pathname);
