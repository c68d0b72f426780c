// Preloaded into the command line: each request goes to the test's own server, whatever host it was meant for.
const http = require("node:http");
const https = require("node:https");
const { syncBuiltinESMExports } = require("node:module");

const standIn = new URL(process.env.STAND_IN);
const [realRequest, realFetch] = [http.request, globalThis.fetch];

http.request = https.request = ({ hostname, method, path, headers }, onResponse) =>
  realRequest(standIn, { method, path, headers: { ...headers, "meant-for": hostname } }, onResponse);
syncBuiltinESMExports();

globalThis.fetch = async (...args) => {
  const request = new Request(...args);
  const { hostname, pathname, search } = new URL(request.url);
  return realFetch(new URL(pathname + search, standIn), {
    method: request.method,
    headers: [...request.headers, ["meant-for", hostname]],
    body: request.body && (await request.text()),
  });
};
