import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { fromRoot } from "../../../scripts/files";
import { RenewingToken } from "../../../src/cli/environment/sign-in/renewing-token";
import { generateContacts } from "../../../src/sandbox/data/generate";
import { CLI, listen, runNode, scratchFolder } from "../../support/cli";
import { errorResponse, openOrganization } from "../../support/organization";

const ORIGIN = "https://org.example.invalid";
const HOUR_MS = 3_600_000;
const IS_WINDOWS = process.platform === "win32";
const PRINCIPAL = {
  AZURE_TENANT_ID: "tenant",
  AZURE_CLIENT_ID: "client",
  AZURE_CLIENT_SECRET: "hush-secret",
  AZURE_AUTHORITY_HOST: "https://login.example.invalid",
};

describe("signing in, against stand-ins", () => {
  let org, folder, server, seen, accepts, grants;
  beforeAll(async () => (org = await openOrganization({ generate: (add) => generateContacts(40, add) })));
  beforeEach(async () => {
    [folder, seen, accepts, grants] = [scratchFolder(), [], () => true, true];
    server = await listen(async (request) => {
      const [host, token] = [request.headers.get("meant-for"), request.headers.get("Authorization")];
      const { pathname } = new URL(request.url);
      const isApi = pathname.includes("/api/data/");
      seen.push({
        host,
        token,
        scope: isApi ? undefined : new URLSearchParams(await request.text()).get("scope"),
      });
      if (isApi) return accepts(token, request.method) ? org.fetch(request) : errorResponse(401, "0x0", "");
      const tenant = `https://${host}/tenant`;
      if (pathname.endsWith("openid-configuration"))
        return Response.json({
          issuer: `${tenant}/v2.0`,
          token_endpoint: `${tenant}/oauth2/v2.0/token`,
          authorization_endpoint: `${tenant}/oauth2/v2.0/authorize`,
          jwks_uri: `${tenant}/keys`,
        });
      return grants
        ? Response.json({ token_type: "Bearer", expires_in: 3600, access_token: "hush-principal" })
        : Response.json(
            { error: "invalid_client", error_description: "AADSTS7000215: Invalid client secret." },
            { status: 401 },
          );
    });
  });
  afterEach(() => {
    server.stop();
    folder.remove();
  });

  /** A program on the path, which notes its arguments and prints `answer`, where `call` counts from 1. */
  const install = (name, answer) => {
    const [script, log] = [folder.file(`${name}.cjs`), JSON.stringify(folder.file(`${name}.log`))];
    writeFileSync(
      script,
      `const fs = require("node:fs");
      fs.appendFileSync(${log}, JSON.stringify(process.argv.slice(2).join(" ")) + "\\n");
      const call = fs.readFileSync(${log}, "utf8").trim().split("\\n").length;
      console.log(${answer});`,
    );
    const line = `"${process.execPath}" "${script}"`;
    if (IS_WINDOWS) writeFileSync(folder.file(`${name}.cmd`), `@${line} %*`);
    else writeFileSync(folder.file(name), `#!/bin/sh\n${line} "$@"`, { mode: 0o755 });
  };
  const installAz = (seconds = "3600") =>
    install(
      "az",
      `JSON.stringify({ accessToken: "hush-" + call, expires_on: Math.floor(Date.now() / 1000) + ${seconds} })`,
    );
  const installPowerShell = (answer) =>
    IS_WINDOWS ? pending("A stand-in for pwsh.exe would need a compiler.") : install("pwsh", answer);
  const callsOf = (name) =>
    existsSync(folder.file(`${name}.log`))
      ? readFileSync(folder.file(`${name}.log`), "utf8")
          .trim()
          .split("\n")
          .map((line) => JSON.parse(line))
      : [];
  const tokensSent = () => [...new Set(seen.flatMap(({ token }) => token ?? []))];

  const queryLab = async (args, env = {}) => {
    const own = Object.keys(process.env).filter((name) => /^(AZURE_|MSAL_|PATH$)|_PROXY$/i.test(name));
    const result = await runNode(["--require", fromRoot("test", "support", "detour.cjs"), CLI, ...args], {
      input: "contacts?$select=lastname",
      cwd: folder.path,
      env: {
        ...Object.fromEntries(own.map((name) => [name, undefined])),
        PATH: folder.path,
        HOME: folder.path,
        STAND_IN: server.url,
        ...env,
      },
    });
    expect(result.stdout + result.stderr).not.toContain("hush");
    return result;
  };
  const getAll = (env?, url = `${ORIGIN}/main.aspx?appid=1`) =>
    queryLab(["query", "-", "--all", "--page-size", "4", "--url", url], env);

  it("asks the Azure CLI once, for the origin alone, and stores nothing", async () => {
    installAz();
    const files = readdirSync(folder.path);
    expect((await getAll()).stderr).toBe("Signed in: Azure CLI.\n40 rows: this is the whole result.\n");
    expect(callsOf("az")).toEqual([`account get-access-token --output json --resource ${ORIGIN}`]);
    expect(tokensSent()).toEqual(["Bearer hush-1"]);
    expect(readdirSync(folder.path).sort()).toEqual([...files, "az.log"].sort());
  });

  it("renews a token that is about to end, before the server refuses it", async () => {
    installAz("(call === 1 ? 60 : 3600)");
    expect((await getAll()).code).toBe(0);
    expect(tokensSent()).toEqual(["Bearer hush-2"]);
  });

  it("goes on with a new token where one ends in the middle of an export", async () => {
    installAz();
    accepts = (token) => token === "Bearer hush-2" || seen.length < 9;
    expect((await getAll()).stderr).toContain("40 rows: this is the whole result.");
    expect(callsOf("az")).toHaveSize(2);
  });

  it("runs the sample, and sends a refused write again with its body", async () => {
    installAz();
    accepts = (token, method) => token !== "Bearer hush-1" || method === "GET";
    expect((await queryLab(["run", "--url", ORIGIN])).code).toBe(0);
    expect(tokensSent()).toEqual(["Bearer hush-1", "Bearer hush-2"]);
  });

  it("asks Azure PowerShell where there is no Azure CLI", async () => {
    installPowerShell(`JSON.stringify({ Token: "hush-pwsh", ExpiresOn: new Date(Date.now() + ${HOUR_MS}) })`);
    expect((await getAll()).stderr).toContain("Signed in: Azure PowerShell.");
    expect(callsOf("pwsh").at(-1)).toContain(`ResourceUrl = "${ORIGIN}"`);
    expect(tokensSent()).toEqual(["Bearer hush-pwsh"]);
  });

  it("prefers a service principal, and talks only to its authority and the environment", async () => {
    installAz();
    const { code } = await getAll({ ...PRINCIPAL, AZURE_REGIONAL_AUTHORITY_NAME: "AutoDiscoverRegion" });
    expect([code, callsOf("az"), tokensSent()]).toEqual([0, [], ["Bearer hush-principal"]]);
    expect(new Set(seen.map(({ host }) => host))).toEqual(
      new Set(["login.example.invalid", "org.example.invalid"]),
    );
    expect(seen.flatMap(({ scope }) => scope ?? [])).toEqual([`${ORIGIN}/.default`]);
  });

  it("does not fall back on a user where the service principal is refused", async () => {
    installAz();
    grants = false;
    const { code, stderr } = await getAll(PRINCIPAL);
    expect([code, callsOf("az")]).toEqual([2, []]);
    expect(stderr).toMatch(/Service principal: .*AADSTS7000215/);
  });

  it("lists the ways where there is no credential, with exit code 2 and no request", async () => {
    const { code, stderr } = await getAll();
    expect([code, seen]).toEqual([2, []]);
    for (const way of ["az login", "Connect-AzAccount", "AZURE_CLIENT_SECRET", "DATAVERSE_TOKEN"])
      expect(stderr).toContain(way);
  });

  it("does not quote an answer that it cannot read, which may hold a token", async () => {
    install("az", '"hush-1"');
    installPowerShell('"Token: hush-2"');
    expect((await getAll()).stderr).toMatch(
      /Azure CLI: Its answer could not be read.\n.*PowerShell: Its answer could not/,
    );
  });

  it("asks for nothing with DATAVERSE_TOKEN, nor for an address of this machine", async () => {
    installAz();
    expect((await getAll({ ...PRINCIPAL, DATAVERSE_TOKEN: "hush-own" })).code).toBe(0);
    for (const url of [
      "http://localhost:1",
      "https://127.0.0.2",
      "https://[::1]",
      "https://crm.localhost",
      "https://[::ffff:127.0.0.1]",
    ])
      expect((await queryLab(["query", "-", "--url", url])).code)
        .withContext(url)
        .toBe(0);
    expect([callsOf("az"), tokensSent()]).toEqual([[], ["Bearer hush-own"]]);
  });
});

describe("a renewing token", () => {
  const open = async (answers) => {
    const state = { time: 0, calls: 0, failures: [] };
    const token = await RenewingToken.from(async () => answers[state.calls++](), {
      clock: { now: () => state.time },
      onFailure: (error) => state.failures.push(error.message),
    });
    return { token, state };
  };
  const lasting = (token, hours) => () => ({ token, expiresOnTimestamp: hours * HOUR_MS });

  it("is renewed once for all the requests that are under way", async () => {
    const { token, state } = await open([lasting("first", 1), lasting("second", 2)]);
    state.time = 0.9 * HOUR_MS;
    expect(await token.current()).toBe("first");
    state.time = 0.95 * HOUR_MS;
    expect(await Promise.all([token.current(), token.current(), token.insteadOf("first")])).toEqual(
      Array(3).fill("second"),
    );
    expect(state.calls).toBe(2);
  });

  it("keeps the old token through a failed renewal, and tries again after a pause", async () => {
    const { token, state } = await open([
      lasting("first", 1),
      () => Promise.reject(new Error("Offline")),
      lasting("second", 2),
    ]);
    state.time = 0.95 * HOUR_MS;
    expect([await token.current(), await token.insteadOf("first"), state.failures]).toEqual([
      "first",
      undefined,
      ["Offline"],
    ]);
    state.time += 30_000;
    expect(await token.current()).toBe("second");
  });
});
