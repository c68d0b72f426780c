import { id, openOrganization, ROOT } from "../../support/organization";
import { company } from "./company";

describe("writing to the sandbox", () => {
  let org, before;
  beforeAll(async () => {
    org = await openOrganization({ rows: company });
    before = await org.snapshot();
  });
  afterEach(() => org.reset());

  const ana = `contacts(${id(11)})`;

  it("updates, works out the full name and status, and returns the record on request", async () => {
    const { status, json } = await org.send(
      "PATCH",
      `${ana}?$select=fullname,statuscode,jobtitle`,
      { firstname: "Eva", statecode: 1, jobtitle: "" },
      { Prefer: "return=representation" },
    );
    expect([status, json.fullname, json.statuscode, json.jobtitle]).toEqual([200, "Eva Conceição", 2, null]);
  });

  it("upserts, and holds a write to If-Match and If-None-Match", async () => {
    const status = async (method, path, headers) =>
      (await org.send(method, path, { jobtitle: "New" }, headers)).status;
    const etag = (await org.get(ana)).json["@odata.etag"];
    expect(await status("PATCH", `contacts(${id(50)})`, { "If-Match": "*" })).toBe(404);
    expect(await status("PATCH", `contacts(${id(50)})`, { "If-None-Match": "*" })).toBe(204);
    expect(await status("PATCH", `contacts(${id(50)})`, { "If-None-Match": "*" })).toBe(412);
    expect(await status("PATCH", ana, { "If-Match": etag })).toBe(204);
    expect([
      await status("PATCH", ana, { "If-Match": etag }),
      await status("DELETE", ana, { "If-Match": etag }),
    ]).toEqual([412, 412]);
  });

  it("deletes an account's contacts and their tasks, and only unlinks its primary contact and child accounts", async () => {
    await org.send("PATCH", `accounts(${id(2)})`, {
      "primarycontactid@odata.bind": `${ROOT}/contacts(${id(14)})`,
    });
    await org.send("DELETE", `accounts(${id(2)})`);
    expect((await org.rows("contacts")).map((row) => row.firstname)).toEqual(["Bob", "Cy", "Di", "Ed"]);
    expect((await org.rows("tasks")).map((row) => row.activityid)).toEqual([id(23)]);
    expect((await org.get(`accounts(${id(4)})`)).json._parentaccountid_value).toBeNull();
  });

  it("binds existing records through a collection", async () => {
    const account = await org.create("accounts", {
      "contact_customer_accounts@odata.bind": [`/contacts(${id(14)})`],
    });
    expect((await org.get(`contacts(${id(14)})`)).json._parentcustomerid_value).toBe(account);
  });

  const refusals = [
    [
      "POST",
      "accounts",
      {
        primarycontactid: { lastname: "Made first" },
        Account_Tasks: [{ subject: "Fine" }, { subjet: "Wrong" }],
      },
      400,
      "subjet",
    ],
    [
      "POST",
      "accounts",
      { accountid: id(1), primarycontactid: { lastname: "Made first" } },
      412,
      "already exists",
    ],
    ["POST", "contacts", { annualincome: "5" }, 400, "annualincome"],
    ["POST", "contacts", { numberofchildren: 1.5 }, 400, "numberofchildren"],
    ["POST", "contacts", { gendercode: 9 }, 400, "gendercode"],
    ["POST", "contacts", { firstname: "x".repeat(51) }, 400, "maximum allowed length of 50"],
    ["POST", "contacts", { _parentcustomerid_value: id(1) }, 400, "parentcustomerid_account@odata.bind"],
    [
      "POST",
      "contacts",
      { "parentcustomerid_account@odata.bind": `/accounts(${id(99)})` },
      404,
      "Does Not Exist",
    ],
    [
      "POST",
      "contacts",
      { "parentcustomerid_account@odata.bind": `/contacts(${id(11)})` },
      400,
      "/accounts(id)",
    ],
    ["POST", "contacts", "{", 400, "not valid JSON"],
    ["POST", "activitypointers", {}, 400, "read-only"],
    [
      "PATCH",
      `accounts(${id(1)})`,
      { name: "Looped", "parentaccountid@odata.bind": `/accounts(${id(4)})` },
      400,
      "loop",
    ],
    ["PATCH", `tasks(${id(22)})`, { statuscode: 5 }, 400, "status code"],
    ["PUT", ana, {}, 405, "PUT"],
    ["DELETE", "contacts", undefined, 405, "DELETE"],
    ["DELETE", `systemusers(${id(90)})`, undefined, 400, "still refers to it"],
  ];
  for (const [method, path, body, status, named] of refusals) {
    it(`refuses ${method} ${path} ${JSON.stringify(body)}, and changes nothing`, async () => {
      const response = await org.send(method, path, body);
      expect([response.status, response.json.error.message]).toEqual([
        status,
        jasmine.stringContaining(named),
      ]);
      expect(await org.snapshot()).toEqual(before);
    });
  }

  describe("in $batch", () => {
    const request = (line, body?, contentId?) =>
      [
        "Content-Type: application/http",
        ...(contentId ? [`Content-ID: ${contentId}`] : []),
        "",
        `${line} HTTP/1.1`,
        "Content-Type: application/json",
        "",
        body ? JSON.stringify(body) : "",
      ].join("\r\n");
    const parts = (boundary, list) =>
      `${list.map((part) => `--${boundary}\r\n${part}\r\n`).join("")}--${boundary}--`;
    const changeSet = (...list) => `Content-Type: multipart/mixed; boundary=set\r\n\r\n${parts("set", list)}`;
    const batch = async (list, headers = {}) => {
      const { status, text } = await org.send("POST", "$batch", parts("all", list), {
        "Content-Type": 'multipart/mixed; boundary="all"',
        ...headers,
      });
      return {
        status,
        text,
        statuses: [...text.matchAll(/HTTP\/1.1 (\d+)/g)].map((match) => Number(match[1])),
      };
    };
    const failing = changeSet(
      request("POST accounts", { name: "Undone" }, 1),
      request("POST accounts", { nam: "x" }, 2),
    );

    it("lets a change set refer to what it has created", async () => {
      const { statuses, text } = await batch([
        changeSet(
          request("POST accounts", { name: "New" }, 1),
          request(
            `PATCH /api/data/v9.2/${ana}`,
            { jobtitle: "$1", "parentcustomerid_account@odata.bind": "$1" },
            2,
          ),
          request("PATCH $1", { name: "Newer" }, 3),
        ),
        request(`GET ${ROOT}/${ana}?$select=jobtitle&$expand=parentcustomerid_account($select=name)`),
      ]);
      expect(statuses).toEqual([204, 204, 204, 200]);
      expect(text).toMatch(/"jobtitle":"\$1".*"name":"Newer"/);
    });

    it("undoes a failed change set and stops, unless told to continue", async () => {
      expect(await batch([failing, request("GET contacts")])).toEqual(
        jasmine.objectContaining({ status: 400, statuses: [400] }),
      );
      expect(await batch([failing, request("GET contacts")], { Prefer: "odata.continue-on-error" })).toEqual(
        jasmine.objectContaining({ status: 200, statuses: [400, 200] }),
      );
      expect(await org.snapshot()).toEqual(before);
    });

    it("allows a longer URL, up to its own limit", async () => {
      const withLength = async (length) =>
        (await batch([request(`GET contacts?$filter=lastname eq '${"x".repeat(length)}'`)])).statuses;
      expect([await withLength(65_000), await withLength(66_000)]).toEqual([[200], [414]]);
    });

    it("refuses a GET in a change set, and more than 1,000 requests, before it runs any", async () => {
      expect(
        (await batch([request("POST accounts", {}), changeSet(request("GET contacts"))])).text,
      ).toContain("cannot hold a GET");
      expect((await batch(Array(1001).fill(request("POST accounts", {})))).text).toContain("at most 1000");
      expect(await org.snapshot()).toEqual(before);
    });
  });
});
