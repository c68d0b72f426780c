import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { createServer as createHttpServer } from "node:http";
import { createServer as createHttpsServer } from "node:https";
import { connect } from "node:net";
import { pipeline } from "node:stream";
import { getRequestListener } from "@hono/node-server";
import forge from "node-forge";

const DAY_MS = 86_400_000;
const DNS_NAME = 2;

export function selfSigned(...names) {
  const { privateKey: key, publicKey } = generateKeyPairSync("rsa", {
    modulusLength: 2048,
    publicKeyEncoding: { type: "spki", format: "pem" },
    privateKeyEncoding: { type: "pkcs8", format: "pem" },
  });
  const certificate = forge.pki.createCertificate();
  const subject = [{ name: "commonName", value: "Query Lab tests" }];
  certificate.publicKey = forge.pki.publicKeyFromPem(publicKey);
  certificate.serialNumber = "01";
  certificate.validity.notBefore = new Date(Date.now() - DAY_MS);
  certificate.validity.notAfter = new Date(Date.now() + DAY_MS);
  certificate.setSubject(subject);
  certificate.setIssuer(subject);
  certificate.setExtensions([
    { name: "subjectAltName", altNames: names.map((value) => ({ type: DNS_NAME, value })) },
  ]);
  certificate.sign(forge.pki.privateKeyFromPem(key), forge.md.sha256.create());
  return { key, cert: forge.pki.certificateToPem(certificate) };
}

async function onLoopback(server) {
  const sockets = [];
  server.on("connection", (socket) => sockets.push(socket.on("error", () => undefined)));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const stop = () => {
    server.close();
    for (const socket of sockets) socket.destroy();
  };
  return { port: server.address().port, connections: () => sockets.length, stop };
}

export const listenSecurely = (identity, handler) =>
  onLoopback(createHttpsServer(identity, getRequestListener(handler, { overrideGlobalObjects: false })));

/** A proxy whose every tunnel ends at one loopback port. With `refuse` set, that gets the socket instead. */
export async function startProxy(targetPort) {
  const proxy = { tunnels: [], refuse: undefined };
  const server = createHttpServer().on("connect", ({ url, headers }, socket) => {
    proxy.tunnels.push({ host: url.split(":")[0], headers });
    if (proxy.refuse) return proxy.refuse(socket);
    socket.write("HTTP/1.1 200 Connection established\r\n\r\n");
    pipeline(socket, connect(targetPort, "127.0.0.1"), socket, () => undefined);
  });
  return Object.assign(proxy, await onLoopback(server));
}
