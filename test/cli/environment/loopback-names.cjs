// Preloaded into the command line: every name leads to loopback, and no resolver is asked.
const dns = require("node:dns");

dns.lookup = (name, options, answer) =>
  process.nextTick(() =>
    options.all ? answer(null, [{ address: "127.0.0.1", family: 4 }]) : answer(null, "127.0.0.1", 4),
  );
