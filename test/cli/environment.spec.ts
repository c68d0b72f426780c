import { remoteEnvironment } from "../../src/cli/environment";

describe("a remote environment", () => {
  it("needs HTTPS and a token, unless it is on loopback", () => {
    expect(() => remoteEnvironment("http://org.example.invalid", "token")).toThrowError(/must use HTTPS/);
    expect(() => remoteEnvironment("http://127.0.0.1.example.invalid", "token")).toThrowError(
      /must use HTTPS/,
    );
    expect(() => remoteEnvironment("https://org.example.invalid", "")).toThrowError(/Set DATAVERSE_TOKEN/);
    expect(remoteEnvironment("http://localhost:1", "").root).toBe("http://localhost:1");
  });

  it("does not quote a token that it cannot send", () => {
    expect(() => remoteEnvironment("https://org.example.invalid", "se\ncret")).toThrowMatching(
      (error) => !error.message.includes("cret"),
    );
  });

  it("finds the root in what people paste", () => {
    for (const tail of ["", "/", "/api/data/v9.1/", "/main.aspx?appid=1"]) {
      expect(remoteEnvironment(`https://host.example.invalid/Org${tail}`, "token").serviceRoot).toBe(
        `https://host.example.invalid/Org/api/data/${tail.includes("v9.1") ? "v9.1" : "v9.2"}`,
      );
    }
  });

  it("sends nothing to another origin", async () => {
    const send = spyOn(globalThis, "fetch");
    await expectAsync(
      remoteEnvironment("http://127.0.0.1:1", "token").fetch(new Request("http://127.0.0.1:2/")),
    ).toBeRejectedWithError(/another origin/);
    expect(send).not.toHaveBeenCalled();
  });
});
