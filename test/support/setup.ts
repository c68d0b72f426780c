import fc from "fast-check";

// Only a guard against a hang: no spec asserts how long anything takes.
jasmine.DEFAULT_TIMEOUT_INTERVAL = 300_000;

fc.configureGlobal({
  seed: Number(process.env.PROPERTY_SEED ?? 20170101),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 200),
});
