import { Command, CommanderError, Option } from "commander";
import manifest from "../../package.json";
import { explain } from "../language";
import { clean } from "./clean";
import { run } from "./run";
import { serve } from "./serve";
import { exitCodes, tell, urlOption, UsageError, wholeNumberFrom, type ExitCode } from "./usage";

const MOST_CONTACTS = 500_000;

const action =
  <Values extends unknown[]>(command: (...values: Values) => Promise<ExitCode>) =>
  async (...values: Values): Promise<void> => {
    process.exitCode = await command(...values);
  };

const program = new Command("query-lab")
  .description(manifest.description)
  .version(manifest.version)
  .showHelpAfterError("Run query-lab --help for usage.")
  .exitOverride();

program
  .command("run")
  .description("run the query sample out of the managed zip, and print its report")
  .option("--keep", "keep the sample data")
  .option("--json", "print the steps, rows and verdicts as JSON")
  .addOption(urlOption("a fresh sandbox"))
  .action(action(run));

program
  .command("clean")
  .description("remove your kept or left-over sample data")
  .addOption(urlOption("a fresh sandbox"))
  .action(action(clean));

program
  .command("serve")
  .description("serve the form page and the Web API of a sandbox, on this machine only")
  .option("--port <N>", "the port, or 0 for any free one", wholeNumberFrom(0, 65_535), 5_190)
  .addOption(
    new Option("--language <LCID>", "English or Brazilian Portuguese")
      .choices(["1033", "1046"])
      .default("1033"),
  )
  .option("--latency <MS>", "delay every Web API request", wholeNumberFrom(0, 60_000), 0)
  .option(
    "--contacts <N>",
    "generate contacts, with accounts and tasks",
    wholeNumberFrom(0, MOST_CONTACTS),
    0,
  )
  .option(
    "--throttle <N>",
    "allow N requests in five minutes, where Dataverse allows 6000",
    wholeNumberFrom(1, 1_000_000),
  )
  .action(action(serve));

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? exitCodes.fine : exitCodes.usage;
    return;
  }
  tell(explain(error).en);
  process.exitCode = error instanceof UsageError ? exitCodes.usage : exitCodes.failed;
});
