import { type ChildProcess, execFile, execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { freePort } from "./free-port.js";
import { findProgram } from "./programs.js";

const USER = "foresail";
/** It needs percent-encoding in a URL. A test for leaks can look for "s3cret" in either form. */
const PASSWORD = "s3cret/p@ss w%rd";

function program(name: string) {
  const path = findProgram(name);
  if (path === undefined) throw new Error(`PostgreSQL's ${name} is not installed.`);
  return path;
}

/** PostgreSQL refuses to run as root. */
function account() {
  if (process.getuid?.() !== 0) return undefined;
  const id = (flag: string) => Number(execFileSync("id", [flag, "nobody"], { encoding: "utf8" }));
  return { uid: id("-u"), gid: id("-g") };
}

function childrenOf(pid: number) {
  const list = `/proc/${pid}/task/${pid}/children`;
  const text = existsSync(list)
    ? readFileSync(list, "utf8")
    : spawnSync("pgrep", ["-P", String(pid)], { encoding: "utf8" }).stdout;
  return (text.match(/\d+/g) ?? []).map(Number);
}

/** A real server on a free loopback port, with its data in a temporary folder. */
export class PostgresServer {
  readonly password = PASSWORD;
  readonly port: number;
  readonly #folder = mkdtempSync(join(tmpdir(), "foresail-postgres-"));
  readonly #account = account();
  readonly #options = { ...this.#account, cwd: this.#folder };
  #process: ChildProcess | undefined;
  #databaseCount = 0;

  /**
   * By default it does not wait for the disk, which only a measurement needs it to. With `tls` it
   * takes only encrypted connections, under a self-signed certificate.
   */
  static async start({ fsync = false, tls = false } = {}) {
    const server = new PostgresServer(await freePort());
    try {
      await server.#initialize(fsync);
      if (tls) await server.#requireTls();
      await server.restart();
    } catch (error) {
      await server.stop();
      throw error;
    }
    return server;
  }

  private constructor(port: number) {
    this.port = port;
  }

  /** The path of the certificate, if the server has one. */
  get certificate() {
    return join(this.#folder, "data", "server.crt");
  }

  url(database = "postgres") {
    return `postgres://${USER}:${encodeURIComponent(PASSWORD)}@127.0.0.1:${this.port}/${database}`;
  }

  /** Resolves to the URL of a new, empty database. */
  async createDatabase() {
    const name = `test_${++this.#databaseCount}`;
    const args = ["-h", "127.0.0.1", "-p", String(this.port), "-U", USER, name];
    const env = { ...process.env, PGPASSWORD: PASSWORD };
    await promisify(execFile)(program("createdb"), args, { env });
    return this.url(name);
  }

  /** Shuts the server down in good order if it is running, and starts it on the same data. */
  async restart() {
    await this.#shutDown();
    const server = spawn(program("postgres"), ["-D", "data"], {
      ...this.#options,
      stdio: ["ignore", "ignore", "pipe"],
    });
    this.#process = server;
    let log = "";
    await new Promise((resolve, reject) => {
      server.on("error", reject);
      server.on("close", () => reject(new Error(`PostgreSQL did not start:\n${log}`)));
      server.stderr.on("data", (text) => {
        log += text;
        if (log.includes("ready to accept connections")) resolve(undefined);
      });
    });
  }

  /** Stops every process of the server where it stands, with its connections left open. */
  freeze() {
    this.#signalAll("SIGSTOP");
  }

  thaw() {
    this.#signalAll("SIGCONT");
  }

  /** Ends every process of the server with SIGKILL. `restart` then recovers the data. */
  async kill() {
    if (!this.#process) return;
    const closed = once(this.#process, "close");
    this.freeze();
    this.#signalAll("SIGKILL");
    this.#process = undefined;
    await closed;
  }

  /** Ends the server, and removes its data. */
  async stop() {
    await this.#shutDown();
    rmSync(this.#folder, { recursive: true, force: true });
  }

  async #initialize(fsync: boolean) {
    writeFileSync(join(this.#folder, "password"), PASSWORD);
    if (this.#account) {
      const { uid, gid } = this.#account;
      for (const name of [".", "password"]) chownSync(join(this.#folder, name), uid, gid);
    }
    const login = ["-U", USER, "--pwfile=password", "--auth=scram-sha-256"];
    const args = ["-D", "data", "--encoding=UTF8", "--no-locale", "--no-sync", ...login];
    await promisify(execFile)(program("initdb"), args, this.#options);
    const settings = [
      `port = ${this.port}`,
      "listen_addresses = '127.0.0.1'",
      "unix_socket_directories = ''",
      "dynamic_shared_memory_type = mmap",
      `fsync = ${fsync}`,
    ];
    const file = join(this.#folder, "data", "postgresql.conf");
    writeFileSync(file, `${settings.join("\n")}\n`, { flag: "a" });
  }

  async #requireTls() {
    const key = ["-newkey", "rsa:2048", "-nodes", "-keyout", "data/server.key"];
    const subject = ["-subj", "/CN=Foresail", "-addext", "subjectAltName=IP:127.0.0.1"];
    const args = ["req", "-x509", ...key, ...subject, "-out", this.certificate];
    await promisify(execFile)("openssl", args, this.#options);
    const data = join(this.#folder, "data");
    writeFileSync(join(data, "postgresql.conf"), "ssl = on\n", { flag: "a" });
    writeFileSync(join(data, "pg_hba.conf"), "hostssl all all 127.0.0.1/32 scram-sha-256\n");
  }

  async #shutDown() {
    const server = this.#process;
    if (server?.pid !== undefined && server.exitCode === null && server.signalCode === null) {
      const closed = once(server, "close");
      this.thaw();
      server.kill("SIGINT");
      await closed;
    }
    this.#process = undefined;
  }

  #signalAll(signal: NodeJS.Signals) {
    const pid = this.#process?.pid;
    if (pid === undefined) return;
    // While it is stopped, the main process can neither start a backend nor reap one.
    process.kill(pid, "SIGSTOP");
    for (const child of childrenOf(pid)) {
      try {
        process.kill(child, signal);
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== "ESRCH") throw error;
      }
    }
    process.kill(pid, signal);
  }
}
