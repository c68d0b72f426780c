import { remoteEnvironment } from "../../../src/cli/environment/environment";

describe("a remote environment", () => {
  it("needs HTTPS, unless it is on loopback", async () => {
    for (const url of ["http://org.example.invalid", "http://127.0.0.1.example.invalid"])
      await expectAsync(remoteEnvironment(url, "token")).toBeRejectedWithError(/must use HTTPS/);
    expect((await remoteEnvironment("http://localhost:1", "")).root).toBe("http://localhost:1");
  });

  it("does not quote a token that it cannot send", async () => {
    const error = await remoteEnvironment("https://org.example.invalid", "se\ncret").catch((error) => error);
    expect(error.message).toContain("a line break");
    expect(error.message).not.toContain("cret");
  });

  it("finds the root in what people paste", async () => {
    for (const tail of ["", "/", "/api/data/v9.1/", "/main.aspx?appid=1"]) {
      expect((await remoteEnvironment(`https://host.example.invalid/Org${tail}`, "token")).serviceRoot).toBe(
        `https://host.example.invalid/Org/api/data/${tail.includes("v9.1") ? "v9.1" : "v9.2"}`,
      );
    }
  });

  it("sends nothing to another origin", async () => {
    const send = spyOn(globalThis, "fetch");
    const environment = await remoteEnvironment("http://127.0.0.1:1", "token");
    await expectAsync(environment.fetch(new Request("http://127.0.0.1:2/"))).toBeRejectedWithError(
      /another origin/,
    );
    expect(send).not.toHaveBeenCalled();
  });
});
