import { readdirSync } from "node:fs";
import { listen, queryLab, scratchFolder } from "../../support/cli";

const stalls = {
  "never answers": () => new Promise(() => undefined),
  "stalls in the body": () =>
    new Response(new ReadableStream({ start: (body) => body.enqueue(Buffer.from('{"value":[')) })),
};

describe("--timeout", () => {
  let folder, server, requests;
  beforeEach(() => {
    folder = scratchFolder();
    requests = [];
  });
  afterEach(() => {
    server?.stop();
    folder.remove();
  });

  const against = async (stall, args) => {
    server = await listen(({ method, url }) => (requests.push(`${method} ${url}`), stall()));
    const input = "contacts?$select=lastname";
    return queryLab([...args, "--timeout", "1", "--url", server.url], { input, cwd: folder.path });
  };
  const mostTries = () =>
    Math.max(0, ...requests.map((one) => requests.filter((other) => other === one).length));

  for (const [name, stall] of Object.entries(stalls)) {
    it(`ends an export where the server ${name}, and writes nothing`, async () => {
      const { code, stderr } = await against(stall, ["query", "-", "--all", "--out", "rows.csv"]);
      expect([code, stderr]).toEqual([
        1,
        jasmine.stringMatching(/--timeout[^]*no complete answer in 1 s\.\n$/),
      ]);
      expect(mostTries()).toBeLessThanOrEqual(2);
      expect(readdirSync(folder.path)).toEqual([]);
    });

    it(`ends the sample where the server ${name}, and says that records may be left`, async () => {
      const { code, stderr } = await against(stall, ["run"]);
      expect([code, stderr]).toEqual([1, jasmine.stringMatching(/timed out[^]*query-lab clean/)]);
      expect(stderr).not.toContain("Nothing was left");
      expect(requests.filter((line) => /^POST .*accounts$/.test(line)).length).toBeLessThanOrEqual(1);
    });
  }

  for (const args of [
    ["query", "-"],
    ["clean"],
    ["check", "-"],
    ["convert", "-", "--to", "fetchxml"],
    ["schema", "--tables", "contact", "--out", "schema.json"],
  ]) {
    it(`ends ${args[0]} after one retry at most`, async () => {
      const { code, stderr } = await against(stalls["never answers"], args);
      expect([code, stderr]).toEqual([1, jasmine.stringContaining("no complete answer in 1 s")]);
      expect(mostTries()).toBeLessThanOrEqual(2);
    });
  }

  it("takes whole seconds, up to an hour", async () => {
    for (const seconds of ["0", "1.5", "soon", "3601"]) {
      const { code, stderr } = await queryLab(["clean", "--timeout", seconds]);
      expect([code, stderr]).toEqual([2, jasmine.stringContaining("from 1 to 3600")]);
    }
  });
});
