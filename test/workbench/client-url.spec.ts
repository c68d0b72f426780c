import { clientUrlOf } from "../../src/workbench/client-url";

describe("the environment's root", () => {
  it("is found in the page's address, online and on premises, with or without a cache token", () => {
    for (const root of ["https://org.example.invalid", "https://crm.example.invalid/Contoso"])
      for (const middle of ["/WebResources", "/%7B638000000000000000%7D/webresources"])
        expect(clientUrlOf(`${root}${middle}/qlab_/workbench.html?data=1`)).toBe(root);
  });
});
