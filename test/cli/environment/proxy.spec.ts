import { writeFileSync } from "node:fs";
import { fromRoot } from "../../../scripts/files";
import { proxyFor } from "../../../src/cli/environment/proxy";
import { CLI, listen, runNode, scratchFolder } from "../../support/cli";
import { openOrganization } from "../../support/organization";
import { listenSecurely, selfSigned, startProxy } from "./company-network";

const ORG = "org.example.invalid";
const LOGIN = "login.example.invalid";
const WHOLE = "1 row: this is the whole result.\n";

describe("the choice of a proxy", () => {
  const HTTPS_PROXY = "http://proxy.test:8080";
  const chosen = (env, url = `https://${ORG}`) => proxyFor(new URL(url), env)?.url;

  it("prefers HTTPS_PROXY, in either case, and takes a bare address", () => {
    expect(chosen({ HTTPS_PROXY, HTTP_PROXY: "http://other.test" })).toBe(HTTPS_PROXY);
    expect(chosen({ https_proxy: HTTPS_PROXY, HTTP_PROXY: "http://other.test" })).toBe(HTTPS_PROXY);
    expect(chosen({ HTTPS_PROXY: " ", http_proxy: "proxy.test:8080" })).toBe(HTTPS_PROXY);
    expect(chosen({})).toBeUndefined();
  });

  it("leaves out what NO_PROXY lists, and nothing else", () => {
    for (const NO_PROXY of [
      "*",
      ORG,
      `${ORG}:443`,
      "a.test, .EXAMPLE.invalid",
      "a.test;*.invalid",
      "invalid",
    ])
      expect(chosen({ HTTPS_PROXY, NO_PROXY })).withContext(NO_PROXY).toBeUndefined();
    for (const no_proxy of ["", ".", "ample.invalid", `${ORG}:8443`, `www.${ORG}`, "org"])
      expect(chosen({ HTTPS_PROXY, no_proxy })).withContext(no_proxy).toBe(HTTPS_PROXY);
  });

  it("never takes one to this machine", () => {
    for (const host of ["localhost", "127.0.0.2:5190", "[::1]", "crm.localhost", "[::ffff:127.0.0.1]"])
      expect(chosen({ HTTPS_PROXY }, `https://${host}`))
        .withContext(host)
        .toBeUndefined();
  });

  it("refuses an address that it cannot use, and does not quote it", () => {
    for (const url of [
      "socks5://me:hush@proxy.test",
      "http://me:hush%@proxy.test",
      "http://me:1/hush@proxy.test",
    ])
      expect(() => chosen({ HTTPS_PROXY: url })).toThrowError(/^(?!.*hush)HTTPS_PROXY must be/);
  });
});

describe("the commands, behind a proxy", () => {
  let identity, org, folder, server, proxy, authorityAnswers;
  beforeAll(async () => {
    identity = selfSigned(ORG, LOGIN);
    org = await openOrganization({ rows: { contact: [{ lastname: "Ames" }] } });
  });
  beforeEach(async () => {
    folder = scratchFolder();
    authorityAnswers = true;
    writeFileSync(folder.file("root.pem"), identity.cert);
    server = await listenSecurely(identity, (request) =>
      request.url.includes("/api/data/") ? org.fetch(request) : asAuthority(request),
    );
    proxy = await startProxy(server.port);
  });
  afterEach(() => {
    proxy.stop();
    server.stop();
    folder.remove();
  });

  const at = (host) => `https://${host}:${server.port}`;
  const asAuthority = ({ url }) => {
    if (!authorityAnswers) return new Promise(() => undefined);
    const tenant = `${at(LOGIN)}/tenant`;
    return Response.json(
      url.endsWith("openid-configuration")
        ? {
            issuer: `${tenant}/v2.0`,
            token_endpoint: `${tenant}/oauth2/v2.0/token`,
            authorization_endpoint: `${tenant}/oauth2/v2.0/authorize`,
            jwks_uri: `${tenant}/keys`,
          }
        : { token_type: "Bearer", expires_in: 3600, access_token: "hush-principal" },
    );
  };
  const principal = () => ({
    DATAVERSE_TOKEN: "",
    AZURE_TENANT_ID: "tenant",
    AZURE_CLIENT_ID: "client",
    AZURE_CLIENT_SECRET: "hush-secret",
    AZURE_AUTHORITY_HOST: at(LOGIN),
  });
  const queryLab = async (args, env = {}, url = at(ORG)) => {
    const own = Object.keys(process.env).filter((name) => /^(AZURE_|MSAL_|NODE_TLS_)|_PROXY$/i.test(name));
    const preload = fromRoot("test", "cli", "environment", "loopback-names.cjs");
    const result = await runNode(["--require", preload, CLI, ...args, "--url", url], {
      input: "contacts?$select=lastname",
      env: {
        ...Object.fromEntries(own.map((name) => [name, undefined])),
        DATAVERSE_TOKEN: "hush-token",
        NODE_EXTRA_CA_CERTS: folder.file("root.pem"),
        HTTPS_PROXY: `http://me:hush%40word@127.0.0.1:${proxy.port}`,
        ...env,
      },
    });
    expect(result.stdout + result.stderr).not.toContain("hush");
    return result;
  };
  const query = (env?, url?) => queryLab(["query", "-"], env, url);
  const tunnelled = () => [...new Set(proxy.tunnels.map(({ host }) => host))];
  const answering = (status) => (socket) => socket.end(`HTTP/1.1 ${status} No\r\nContent-Length: 0\r\n\r\n`);

  it("run the sample through it, and give it its password but not the token", async () => {
    expect((await queryLab(["run"])).code).toBe(0);
    expect([tunnelled(), server.connections()]).toEqual([[ORG], proxy.tunnels.length]);
    expect(proxy.tunnels[0].headers["proxy-authorization"]).toBe(`Basic ${btoa("me:hush@word")}`);
    expect(JSON.stringify(proxy.tunnels)).not.toContain("hush-token");
  });

  it("sign in through it, with a bare address in HTTP_PROXY", async () => {
    const env = { ...principal(), HTTPS_PROXY: undefined, HTTP_PROXY: `127.0.0.1:${proxy.port}` };
    expect((await query(env)).stderr).toBe(`Signed in: Service principal.\n${WHOLE}`);
    expect(tunnelled()).toEqual([LOGIN, ORG]);
  });

  for (const [NO_PROXY, other] of [
    [ORG, LOGIN],
    [LOGIN, ORG],
  ]) {
    it(`go straight to ${NO_PROXY} where NO_PROXY lists it`, async () => {
      expect((await query({ ...principal(), NO_PROXY })).stderr).toContain(WHOLE);
      expect(tunnelled()).toEqual([other]);
    });
  }

  it("go straight to loopback, also with a time-out too long for Node's own fetch", async () => {
    const local = await listen(org.fetch);
    const env = { HTTP_PROXY: `http://127.0.0.1:${proxy.port}` };
    for (const more of [[], ["--timeout", "600"]])
      expect((await queryLab(["query", "-", ...more], env, local.url)).stderr).toBe(WHOLE);
    local.stop();
    expect(proxy.connections()).toBe(0);
  });

  const untrusted = {
    "through the proxy": () => query({ NODE_EXTRA_CA_CERTS: undefined }),
    "with no proxy": () => query({ NODE_EXTRA_CA_CERTS: undefined, HTTPS_PROXY: undefined }),
    "at sign-in": () => query({ NODE_EXTRA_CA_CERTS: undefined, ...principal() }),
    "in the sample": () => queryLab(["run"], { NODE_EXTRA_CA_CERTS: undefined }),
  };
  for (const [where, command] of Object.entries(untrusted)) {
    it(`name NODE_EXTRA_CA_CERTS for an unknown certificate ${where}, and do not try again`, async () => {
      const { code, stderr } = await command();
      expect([code, stderr]).toEqual([1, jasmine.stringContaining("set NODE_EXTRA_CA_CERTS")]);
      expect(stderr).not.toMatch(/Trying again|query-lab clean/);
    });
  }

  for (const [status, advice] of [
    [407, "user name and password"],
    [403, "NO_PROXY"],
    [502, "Trying again"],
  ]) {
    it(`say that the proxy answered ${status}`, async () => {
      proxy.refuse = answering(status);
      const { code, stderr } = await query();
      expect([code, stderr]).toEqual([1, jasmine.stringContaining(`HTTPS_PROXY answered HTTP ${status}`)]);
      expect(stderr).toContain(advice);
    });
  }

  for (const [where, command] of Object.entries({
    "a query": () => query(),
    "a sign-in": () => query(principal()),
    "the sample": () => queryLab(["run"]),
  })) {
    it(`send a wrong password once in ${where}`, async () => {
      proxy.refuse = answering(407);
      expect([(await command()).code, proxy.tunnels.length]).toEqual([1, 1]);
    });
  }

  it("repeat only a query and the list of tables where the proxy hangs up", async () => {
    proxy.refuse = (socket) => socket.end();
    expect((await query()).code).toBe(1);
    expect(proxy.tunnels.length).toBeLessThanOrEqual(2 * 5);
  });

  it("ask again for a tunnel that got no answer", async () => {
    proxy.refuse = () => (proxy.refuse = undefined);
    expect((await queryLab(["query", "-", "--timeout", "3"])).stderr).toContain(WHOLE);
  });

  it("do not repeat a guess at metadata, and announce waits that overlap once", async () => {
    const urls = [];
    const silent = await listen(({ url }) => new Promise(() => urls.push(url)));
    const { code, stderr } = await queryLab(["query", "-", "--timeout", "2"], {}, silent.url);
    silent.stop();
    expect([code, stderr.match(/Trying again/g).length]).toEqual([1, 1]);
    expect(urls.filter((url) => url.includes("LogicalName='contact'"))).toHaveSize(5);
  });

  it("give up on a proxy that hangs up, after the retries of any network fault", async () => {
    proxy.refuse = (socket) => socket.end();
    const { code, stderr } = await queryLab(["convert", "-", "--to", "fetchxml"]);
    expect([code, stderr]).toEqual([1, jasmine.stringMatching(/closed the connection.*HTTPS_PROXY/)]);
    expect(proxy.tunnels).toHaveSize(5);
  });

  it("time out on a proxy that never answers", async () => {
    proxy.refuse = () => undefined;
    const { code, stderr } = await queryLab(["query", "-", "--timeout", "1"]);
    expect([code, stderr]).toEqual([1, jasmine.stringContaining("no complete answer in 1 s")]);
  });

  it("time out on a sign-in that never answers", async () => {
    authorityAnswers = false;
    const { code, stderr } = await queryLab(["query", "-", "--timeout", "1"], principal());
    expect([code, stderr]).toEqual([1, jasmine.stringMatching(/^Could not sign in.*timed out/)]);
  });
});
