import { readManagedZip } from "../environment/built-files";
import { openEnvironment, type Address } from "../environment/environment";
import { loadRibbon } from "../environment/ribbon-host";
import { exitCodes, tell, type ExitCode } from "../terminal/usage";

export async function clean(address: Address): Promise<ExitCode> {
  if (address.url === undefined) tell("With no --url this cleans a fresh sandbox, which holds nothing.");
  const { session } = await loadRibbon(readManagedZip(), await openEnvironment(address));
  await session.removeLeftovers();
  const { notice } = session.state;
  if (!notice?.ok) throw new Error(notice?.text.en ?? "The ribbon script did not clean up.");
  process.stdout.write(`${notice.text.en}\n`);
  return exitCodes.fine;
}
