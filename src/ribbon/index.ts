import { systemClock } from "../dataverse/transport/clock";
import { createCommands, type Commands } from "./commands";

declare global {
  var QueryLab: Commands | undefined;
}

// The ribbon and the form may each load this script. The first copy stays, and with it any run under way.
globalThis.QueryLab ??= createCommands(
  () => Xrm,
  systemClock,
  (request) => fetch(request, { mode: "same-origin" }),
);
