import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { tmpdir } from "node:os";
import { freePort } from "./free-port.js";

interface RedisOptions {
  password?: string;
  /** Paths of PEM files. With them, the server speaks only TLS. */
  tls?: { certificate: string; key: string };
}

/** A real redis-server on loopback. It saves nothing, so it always starts empty. */
export async function startRedis({ password, tls }: RedisOptions = {}) {
  const port = await freePort();
  const settings = {
    bind: "127.0.0.1",
    port: tls ? 0 : port,
    save: "",
    dir: tmpdir(),
    dbfilename: `foresail-never-saved-${port}.rdb`,
    ...(password && { requirepass: password }),
    ...(tls && {
      "tls-port": port,
      "tls-cert-file": tls.certificate,
      "tls-key-file": tls.key,
      "tls-auth-clients": "no",
    }),
  };
  const args = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, String(value)]);
  let server = await launch(args);
  const stop = async () => {
    if (server.exitCode !== null || server.signalCode !== null) return;
    server.kill("SIGKILL");
    await once(server, "exit");
  };
  const credentials = password ? `:${encodeURIComponent(password)}@` : "";
  return {
    port,
    url: `${tls ? "rediss" : "redis"}://${credentials}127.0.0.1:${port}`,
    stop,
    /** Freezes the server: its connections stay open, and nothing is answered. */
    pause: () => server.kill("SIGSTOP"),
    resume: () => server.kill("SIGCONT"),
    async restart() {
      await stop();
      server = await launch(args);
    },
  };
}

function launch(args: string[]) {
  const server = spawn("redis-server", args, { stdio: ["ignore", "pipe", "inherit"] });
  let log = "";
  return new Promise<ChildProcess>((resolve, reject) => {
    server.on("error", reject);
    server.on("exit", () => reject(new Error(`redis-server ended:\n${log}`)));
    server.stdout.on("data", (text) => {
      log += text;
      if (log.includes("Ready to accept connections")) resolve(server);
    });
  });
}
