import type { Row } from "../../query/rows/annotations";
import { keyOf, markOf, numbers } from "./mark";
import { ACCOUNT_NAME, customers, everyone, tasks, VIEW_NAME, yvonne, type Person } from "./people";

/** The account's tasks come first, and then those of each contact in turn. */
export const firstTaskNumber = (owner?: Person): number =>
  numbers.firstTask + tasks.length * (owner ? everyone.indexOf(owner) + 1 : 0);

export const RECORD_COUNT = (1 + everyone.length) * (1 + tasks.length);

/** The 44 records, as one deep insert. */
export function sampleAccount(run: string, taskKeys: "ours" | "the server's" = "ours"): Row {
  const tasksOf = (owner?: Person): Row[] =>
    tasks.map((task, index) => ({
      ...task,
      ...(taskKeys === "ours" && { activityid: keyOf(run, firstTaskNumber(owner) + index) }),
      subcategory: markOf(run, firstTaskNumber(owner) + index),
    }));
  const contact = (person: Person): Row => ({
    ...person,
    ftpsiteurl: markOf(run, numbers.firstContact + everyone.indexOf(person)),
    Contact_Tasks: tasksOf(person),
  });
  return {
    accountid: keyOf(run, numbers.account),
    name: ACCOUNT_NAME,
    ftpsiteurl: markOf(run, numbers.account),
    primarycontactid: contact(yvonne),
    Account_Tasks: tasksOf(),
    contact_customer_accounts: customers.map(contact),
  };
}

export const VIEW_FETCH_XML = `<fetch mapping="logical" version="1.0">
  <entity name="contact">
    <attribute name="fullname" />
    <attribute name="contactid" />
    <attribute name="jobtitle" />
    <attribute name="annualincome" />
    <order attribute="fullname" descending="false" />
    <filter type="and">
      <condition attribute="fullname" operator="like" value="%(sample)%" />
      <condition attribute="jobtitle" operator="like" value="%manager%" />
      <condition attribute="annualincome" operator="gt" value="55000" />
    </filter>
  </entity>
</fetch>`;

export const sampleView = (run: string): Row => ({
  userqueryid: keyOf(run, numbers.view),
  name: VIEW_NAME,
  description: markOf(run, numbers.view),
  returnedtypecode: "contact",
  querytype: 0,
  fetchxml: VIEW_FETCH_XML,
});
