import { once } from "node:events";
import { get } from "node:http";
import manifest from "../../../package.json";
import { listen, queryLab, startServe } from "../../support/cli";
import { errorResponse, openOrganization } from "../../support/organization";
import { referenceReport } from "../../support/report";
import { rewriting } from "../../support/sample";

describe("query-lab", () => {
  it("prints its version and its help", async () => {
    expect((await queryLab(["--version"])).stdout.trim()).toBe(manifest.version);
    expect(await queryLab(["--help"])).toEqual(
      jasmine.objectContaining({ code: 0, stdout: jasmine.stringMatching(/run[^]*clean[^]*serve/) }),
    );
  });

  for (const args of [
    [],
    ["walk"],
    ["run", "--fast"],
    ["serve", "--port", "x"],
    ["serve", "--language", "1031"],
    ["run", "--url", "nonsense"],
  ]) {
    it(`exits 2 for "${args.join(" ")}"`, async () => {
      expect(await queryLab(args)).toEqual({ code: 2, stdout: "", stderr: jasmine.stringMatching(/\w/) });
    });
  }

  it("prints the reference's report from the managed zip", async () => {
    const { code, stdout } = await queryLab(["run"]);
    expect([code, stdout.slice(0, referenceReport.length)]).toEqual([0, referenceReport]);
  });

  it("prints steps, rows and verdicts as JSON", async () => {
    const { ok, steps } = JSON.parse((await queryLab(["run", "--json"])).stdout);
    expect([ok, steps.length, steps[0].verdict, steps[0].rows[0].annualincome]).toEqual([
      true,
      27,
      "matches",
      45000,
    ]);
  });

  describe("with --url", () => {
    const env = { DATAVERSE_TOKEN: "secret-token" };
    let server;
    afterEach(() => server.stop());

    const runThrough = async (intercept) => {
      const org = await openOrganization();
      server = await listen((request) => intercept(request, org.fetch));
      return queryLab(["run", "--url", server.url], { env });
    };

    it("keeps the data, and clean removes it", async () => {
      server = await startServe();
      expect((await queryLab(["run", "--keep", "--url", `${server.url}/`])).code).toBe(0);
      expect((await server.rows("tasks")).length).toBe(33);
      expect(await queryLab(["clean", "--url", server.url])).toEqual({
        code: 0,
        stdout: "Removed 44 sample record(s).\n",
        stderr: "",
      });
      expect(await server.rows("contacts")).toEqual([]);
    });

    it("sends the token with every request, and never prints it", async () => {
      const sent = new Set();
      const { stdout, stderr } = await runThrough(
        (request, pass) => (sent.add(request.headers.get("Authorization")), pass(request)),
      );
      expect([...sent]).toEqual(["Bearer secret-token"]);
      expect(stdout + stderr).not.toContain("secret-token");
    });

    it("does not follow a redirect to another origin", async () => {
      const reached = jasmine.createSpy().and.callFake(() => new Response("{}"));
      const other = await listen(reached);
      const { code, stderr } = await runThrough(
        () => new Response(null, { status: 307, headers: { Location: other.url } }),
      );
      other.stop();
      expect([code, stderr]).toEqual([1, jasmine.stringContaining("HTTP 307")]);
      expect(reached).not.toHaveBeenCalled();
    });

    it("says so when the token is refused", async () => {
      expect((await runThrough(() => new Response(null, { status: 401 }))).stderr).toMatch(
        /token has expired[^]*Nothing was left/,
      );
    });

    it("exits 1 on a wrong result", async () => {
      expect(await runThrough(rewriting("$top=5", "$top=4"))).toEqual(
        jasmine.objectContaining({ code: 1, stdout: jasmine.stringContaining("[Wrong] Sample row 5") }),
      );
    });

    it("exits 1 on a failed clean-up", async () => {
      const result = await runThrough((request, pass) =>
        request.method === "DELETE"
          ? errorResponse(403, "0x80040220", "missing prvDeleteContact")
          : pass(request),
      );
      expect([result.code, result.stderr]).toEqual([
        1,
        jasmine.stringMatching(/lack the Delete privilege on Contact[^]*query-lab clean/),
      ]);
    });
  });

  describe("serve", () => {
    let server;
    beforeAll(async () => (server = await startServe("--contacts", "50", "--language", "1046")));
    afterAll(() => server.stop());

    const statusOf = async (path, headers) =>
      (await once(get(server.url + path, { headers, agent: false }), "response"))[0].resume().statusCode;

    it("listens on loopback, and refuses a foreign Host or Origin", async () => {
      expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
      expect(await statusOf("/", { Origin: server.url })).toBe(200);
      for (const path of ["/", "/api/data/v9.2/contacts"]) {
        for (const headers of [
          { Host: "example.invalid" },
          { Origin: "https://example.invalid" },
          { Origin: "null" },
        ])
          expect(await statusOf(path, headers)).toBe(403);
      }
    });

    it("takes a URL up to Dataverse's limit, and refuses a longer one", async () => {
      const withLength = (length) =>
        statusOf(`/api/data/v9.2/contacts?$filter=lastname%20eq%20%27${"x".repeat(length)}%27`);
      expect([await withLength(32_000), await withLength(33_000)]).toEqual([200, 414]);
    });

    it("generates the same contacts each time, under accounts and with tasks", async () => {
      const again = await startServe("--contacts", "50", "--language", "1046");
      const [one, other] = [await server.rows("contacts"), await again.rows("contacts")];
      again.stop();
      expect(one).toEqual(other);
      expect([
        one.filter((contact) => contact._parentcustomerid_value).length,
        (await server.rows("tasks")).length,
      ]).toEqual([50, 25]);
    });

    it("says when its port is taken", async () => {
      expect(await queryLab(["serve", "--port", new URL(server.url).port])).toEqual({
        code: 1,
        stdout: "",
        stderr: jasmine.stringContaining("is in use"),
      });
    });
  });
});
