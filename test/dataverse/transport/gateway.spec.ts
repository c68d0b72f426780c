import { Failure } from "../../../src/dataverse/transport/failure";
import { HttpClient } from "../../../src/dataverse/transport/http-client";
import { withRetries } from "../../../src/dataverse/transport/retry";
import { XrmGateway } from "../../../src/dataverse/transport/xrm-gateway";
import { stockSetOf } from "../../../src/sandbox/xrm/stock-sets";
import { createWebApi, fetchXmlHosts } from "../../../src/sandbox/xrm/web-api";
import { instantClock, openOrganization, ROOT } from "../../support/organization";

describe("FetchXML through Xrm.WebApi", () => {
  const awkward = ["H&M", "C#", "+55 11", "100%25", "O'Neil", "Conceição"];
  const decoys = ["H", "C", " 55 11", "100%", "x (sample) y"];
  const byName = (operator, value) =>
    `<fetch><entity name="contact"><attribute name="lastname"/><filter><condition attribute="lastname" operator="${operator}" value="${value.replaceAll("&", "&amp;")}"/></filter></entity></fetch>`;

  for (const fetchXmlHost of fetchXmlHosts) {
    it(`finds exactly the right rows on a host that ${fetchXmlHost} it, whatever comes first`, async () => {
      const org = await openOrganization({
        rows: { contact: [...awkward, ...decoys].map((lastname) => ({ lastname })) },
      });
      const webApi = createWebApi({
        serviceRoot: ROOT,
        fetch: org.fetch,
        knownSet: stockSetOf,
        fetchXmlHost,
      });
      const newGateway = () => new XrmGateway(() => webApi, { clock: instantClock() });
      const used = newGateway();
      for (const [operator, value, expected] of [
        ...awkward.map((name) => ["eq", name, name]),
        ["like", "%(sample)%", "x (sample) y"],
      ]) {
        for (const gateway of [newGateway(), used]) {
          expect(
            (await gateway.fetchXml("contact", byName(operator, value))).entities.map((row) => row.lastname),
          ).toEqual([expected]);
        }
      }
    });
  }

  it("remembers that the host wants it encoded", async () => {
    const org = await openOrganization();
    const fetch = jasmine.createSpy().and.callFake(org.fetch);
    const webApi = createWebApi({
      serviceRoot: ROOT,
      fetch,
      knownSet: stockSetOf,
      fetchXmlHost: "passes",
    });
    const gateway = new XrmGateway(() => webApi, { clock: instantClock() });
    await gateway.fetchXml("contact", byName("eq", "H&M"));
    await gateway.fetchXml("contact", byName("eq", "H&M"));
    expect(fetch).toHaveBeenCalledTimes(3);
  });
});

describe("retries", () => {
  const waitsFor = async (failure, random) => {
    const clock = Object.assign(instantClock(), { random: () => random });
    await expectAsync(withRetries(() => Promise.reject(failure), { clock })).toBeRejectedWith(failure);
    return clock.waits;
  };

  it("double each wait up to a minute, jitter it by up to half, and stop", async () => {
    expect(await waitsFor(new Failure("throttled"), 1)).toEqual([
      1000, 2000, 4000, 8000, 16000, 32000, 60000, 60000,
    ]);
    expect(await waitsFor(new Failure("network"), 0)).toEqual([150, 300, 600, 1200]);
  });

  it("wait as long as Retry-After says", async () => {
    expect(new Set(await waitsFor(new Failure("throttled", "", 7000), 0))).toEqual(new Set([7000]));
  });

  it("do not repeat a refusal", async () => {
    for (const kind of ["privilege", "plug-in", "refused", "sign-in"])
      expect(await waitsFor(new Failure(kind), 0)).toEqual([]);
  });
});

describe("a request with no answer", () => {
  const requests = {
    read: [2, (client) => client.get("contacts")],
    batch: [2, (client) => client.getEach(["contacts", "accounts"])],
    creation: [1, (client) => client.create("userqueries", {})],
    change: [1, (client) => client.update("userqueries(1)", {}, "*")],
  };
  for (const [name, [tries, send]] of Object.entries(requests)) {
    it(`is aborted, and as a ${name} is sent ${tries} time(s)`, async () => {
      const sent = [];
      const fetch = async (request) => (sent.push(request), new Response(new ReadableStream()));
      const client = new HttpClient({ serviceRoot: ROOT, fetch }, { clock: instantClock(), timeoutMs: 1 });
      await expectAsync(send(client)).toBeRejectedWith(jasmine.objectContaining({ kind: "timeout" }));
      expect(sent.map(({ signal }) => signal.aborted)).toEqual(Array(tries).fill(true));
    });
  }

  it("is not tried in the other encoding of FetchXML", async () => {
    const retrieveMultipleRecords = jasmine.createSpy().and.returnValue(new Promise(() => undefined));
    const gateway = new XrmGateway(() => ({ retrieveMultipleRecords }), {
      clock: instantClock(),
      timeoutMs: 1,
    });
    await expectAsync(gateway.fetchXml("contact", "<fetch/>")).toBeRejectedWithError(/timed out/);
    expect(retrieveMultipleRecords).toHaveBeenCalledTimes(2);
  });
});
