import { ALL_ANNOTATIONS, fetchPath, FORMATTED, openOrganization } from "../../support/organization";

describe("the sandbox's dates", () => {
  // Wednesday 13 March 2024, 22:30 in New York, where it is still the 13th. Summer time began on the 10th.
  const NOW = "2024-03-14T02:30:00Z";
  let org;
  beforeAll(
    async () => (org = await openOrganization({ timeZone: "America/New_York", clock: () => new Date(NOW) })),
  );
  afterEach(() => org.reset());

  const matching = async (set, column, call) =>
    (
      await org.rows(
        `${set}?$filter=Microsoft.Dynamics.CRM.${call.replace("(", `(PropertyName='${column}',`).replace(",)", ")")}`,
      )
    ).map((row) => row[column]);
  const shifted = (time, seconds) =>
    new Date(Date.parse(time) + seconds * 1000).toISOString().replace(".000", "");

  /** The first second that each function accepts, and the first that it no longer does. */
  const ranges = {
    "Today()": ["2024-03-13T04:00:00Z", "2024-03-14T04:00:00Z"],
    "Yesterday()": ["2024-03-12T04:00:00Z", "2024-03-13T04:00:00Z"],
    "Tomorrow()": ["2024-03-14T04:00:00Z", "2024-03-15T04:00:00Z"],
    "On(PropertyValue='2024-03-10')": ["2024-03-10T05:00:00Z", "2024-03-11T04:00:00Z"],
    "OnOrAfter(PropertyValue='2024-03-10')": ["2024-03-10T05:00:00Z", undefined],
    "OnOrBefore(PropertyValue='2024-03-10')": [undefined, "2024-03-11T04:00:00Z"],
    "ThisWeek()": ["2024-03-10T05:00:00Z", "2024-03-17T04:00:00Z"],
    "LastWeek()": ["2024-03-03T05:00:00Z", "2024-03-10T05:00:00Z"],
    "LastMonth()": ["2024-02-01T05:00:00Z", "2024-03-01T05:00:00Z"],
    "NextYear()": ["2025-01-01T05:00:00Z", "2026-01-01T05:00:00Z"],
    "Last7Days()": ["2024-03-06T05:00:00Z", "2024-03-14T02:30:01Z"],
    "LastXHours(PropertyValue=2)": ["2024-03-14T00:00:00Z", "2024-03-14T02:30:01Z"],
    "NextXHours(PropertyValue=2)": [NOW, "2024-03-14T05:00:00Z"],
    "OlderThanXHours(PropertyValue=1)": [undefined, "2024-03-14T01:00:00Z"],
    "LastXMonths(PropertyValue=1)": ["2024-02-13T05:00:00Z", "2024-03-14T02:30:01Z"],
    "NextXDays(PropertyValue=2)": [NOW, "2024-03-16T04:00:00Z"],
    "OlderThanXMinutes(PropertyValue=30)": [undefined, "2024-03-14T02:00:00Z"],
    "OlderThanXDays(PropertyValue=1)": [undefined, "2024-03-12T04:00:00Z"],
    "NextFiscalPeriod()": ["2024-04-01T04:00:00Z", "2024-07-01T04:00:00Z"],
    "InFiscalYear(PropertyValue=2023)": ["2023-01-01T05:00:00Z", "2024-01-01T05:00:00Z"],
    "InFiscalPeriod(PropertyValue=2)": ["2021-04-01T04:00:00Z", "2021-07-01T04:00:00Z"],
    "InOrAfterFiscalPeriodAndYear(PropertyValue1=3,PropertyValue2=2023)": ["2023-07-01T04:00:00Z", undefined],
  };
  for (const [call, [from, to]] of Object.entries(ranges)) {
    it(`holds ${call} to the user's time zone, to the second`, async () => {
      const inside = [from ?? "1990-01-01T00:00:00Z", to ? shifted(to, -1) : "2090-01-01T00:00:00Z"];
      for (const scheduledend of [...inside, from && shifted(from, -1), to, null])
        await org.create("tasks", { scheduledend });
      expect(await matching("tasks", "scheduledend", call)).toEqual(inside);
    });
  }

  it("compares a date-only column with the user's day", async () => {
    for (const birthdate of ["2024-03-12", "2024-03-13", "2024-03-14"])
      await org.create("contacts", { birthdate });
    expect(await matching("contacts", "birthdate", "Today()")).toEqual(["2024-03-13"]);
    expect(await matching("contacts", "birthdate", "LastXDays(PropertyValue=1)")).toEqual([
      "2024-03-12",
      "2024-03-13",
    ]);
  });

  it("stamps a record by the clock, and formats the time for the user", async () => {
    await org.create("tasks", {});
    expect((await org.rows("tasks", ALL_ANNOTATIONS))[0]).toEqual(
      jasmine.objectContaining({ createdon: NOW, [`createdon${FORMATTED}`]: "3/13/2024 10:30 PM" }),
    );
  });

  it("reads a bare date as UTC in OData, and as the user's in FetchXML", async () => {
    await org.create("tasks", {});
    const xml =
      '<fetch><entity name="task"><filter><condition attribute="createdon" operator="ge" value="2024-03-14"/></filter></entity></fetch>';
    expect([
      (await org.rows("tasks?$filter=createdon ge 2024-03-14")).length,
      (await org.rows(fetchPath("tasks", xml))).length,
    ]).toEqual([1, 0]);
  });

  it("names fiscal groups as the docs show them", async () => {
    await org.create("tasks", { scheduledend: "2023-08-28T01:00:00Z" });
    const parts = ["period", "year"]
      .map(
        (name) =>
          `<attribute name="scheduledend" alias="${name}" groupby="true" dategrouping="fiscal-${name}"/>`,
      )
      .join("");
    const [row] = await org.rows(
      fetchPath("tasks", `<fetch aggregate="true"><entity name="task">${parts}</entity></fetch>`),
      ALL_ANNOTATIONS,
    );
    expect([row[`period${FORMATTED}`], row[`year${FORMATTED}`]]).toEqual(["Quarter 3 FY2023", "FY2023"]);
  });

  it("groups by parts of a date, in the user's zone unless told otherwise", async () => {
    await org.create("tasks", { scheduledend: "2023-08-28T01:00:00Z" });
    const part = (alias, name, more = "") =>
      `<attribute name="scheduledend" alias="${alias}" groupby="true" dategrouping="${name}" ${more}/>`;
    const parts =
      ["day", "week", "month", "quarter", "year"].map((name) => part(name, name)).join("") +
      part("utc", "day", 'usertimezone="false"');
    expect(
      await org.rows(
        fetchPath("tasks", `<fetch aggregate="true"><entity name="task">${parts}</entity></fetch>`),
      ),
    ).toEqual([{ day: 27, week: 35, month: 8, quarter: 3, year: 2023, utc: 28 }]);
  });
});
