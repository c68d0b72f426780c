import type { TokenCredential } from "@azure/identity";
import { systemClock } from "../../../dataverse/transport/clock";
import { explain } from "../../../locale";
import { AuthorityClient } from "./authority-client";
import { RenewingToken } from "./renewing-token";
import { tell, UsageError } from "../../terminal/usage";

const TOOL_TIMEOUT_MS = 60_000;

/** With these values, the library would ask the machine's metadata address for its region. */
const REGION_PROBES = {
  AZURE_REGIONAL_AUTHORITY_NAME: "AutoDiscoverRegion",
  MSAL_FORCE_REGION: "TryAutoDetect",
};

/** Our HTTP client ignores it. It keeps the library from reading the proxy variables, and failing on a bare address. */
const UNUSED_PROXY = { host: "http://unused.invalid", port: 80 };

const WAYS = `Sign in in one of these ways:
  - Azure CLI: az login --allow-no-subscriptions
  - Azure PowerShell: Connect-AzAccount
  - A service principal: set AZURE_TENANT_ID, AZURE_CLIENT_ID, and AZURE_CLIENT_SECRET or AZURE_CLIENT_CERTIFICATE_PATH
  - A bearer token of your own: set DATAVERSE_TOKEN`;

/** Gets a token for this origin alone, from the first way that gives one. Only that way is asked to renew it. */
export async function signIn(origin: string, timeoutMs: number): Promise<RenewingToken> {
  const reasons: string[] = [];
  const authority = new AuthorityClient(timeoutMs);
  for (const [name, open] of await ways(authority)) {
    try {
      const credential = open();
      const token = await RenewingToken.from(() => credential.getToken(`${origin}/.default`), {
        clock: systemClock,
        onFailure: (error) => {
          tell(`The token could not be renewed. ${name}: ${reasonOf(authority.failure ?? error)}`);
        },
      });
      tell(`Signed in: ${name}.`);
      return token;
    } catch (error) {
      if (authority.failure)
        throw new Error(`Could not sign in. ${explain(authority.failure).en}`, { cause: error });
      reasons.push(`  - ${name}: ${reasonOf(error)}`);
    }
  }
  throw new UsageError([`There is no token for ${origin}.`, WAYS, "What was tried:", ...reasons].join("\n"));
}

async function ways(httpClient: AuthorityClient): Promise<[string, () => TokenCredential][]> {
  const { env } = process;
  for (const [name, value] of Object.entries(REGION_PROBES))
    if (env[name] === value) Reflect.deleteProperty(env, name);
  const { AzureCliCredential, AzurePowerShellCredential, EnvironmentCredential } =
    await import("@azure/identity");
  const hasProof = [env.AZURE_CLIENT_SECRET, env.AZURE_CLIENT_CERTIFICATE_PATH].some(Boolean);
  // A service principal that fails must not turn into whoever is signed in on the machine.
  if (env.AZURE_TENANT_ID && env.AZURE_CLIENT_ID && hasProof)
    return [
      [
        "Service principal",
        () =>
          new EnvironmentCredential({
            disableInstanceDiscovery: true,
            httpClient,
            proxyOptions: UNUSED_PROXY,
          }),
      ],
    ];
  return [
    ["Azure CLI", () => new AzureCliCredential({ processTimeoutInMs: TOOL_TIMEOUT_MS })],
    ["Azure PowerShell", () => new AzurePowerShellCredential({ processTimeoutInMs: TOOL_TIMEOUT_MS })],
  ];
}

/** Where the library cannot read a tool's output it quotes it, and a token may be in there. */
function reasonOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  if (/Received output|JSON/.test(message)) return "Its answer could not be read.";
  return message
    .replace(
      /^[^]*More details:|^Error:|To troubleshoot, visit \S+|Command failed:[^]*ConvertTo-Json \$result\)/g,
      "",
    )
    .replace(/eyJ[\w.-]+/g, "[token]")
    .replace(/\s+/g, " ")
    .trim();
}
