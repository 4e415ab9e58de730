import { Socket } from "node:net";
import pg from "pg";
import { withPatience } from "../patience.js";

const GOODBYE_SECONDS = 1;
const KEEPALIVE_IDLE_SECONDS = 10;

/** Each is set only if the server's version has it. */
const SETTINGS = {
  // The server drops the session of a dead machine, and with it the lock, after about 25 seconds.
  // A live machine's kernel answers these probes even while its process is busy.
  tcp_keepalives_idle: KEEPALIVE_IDLE_SECONDS,
  tcp_keepalives_interval: 5,
  tcp_keepalives_count: 3,
  idle_session_timeout: 0,
  extra_float_digits: 3,
  default_transaction_isolation: "read committed",
};

const APPLY_SETTINGS = `select set_config(key, value, false) from json_each_text($1)
  where current_setting(key, true) is not null`;

/** One session with the server. Its socket never keeps the process alive. */
export class Connection {
  readonly #socket = new Socket().unref();
  readonly #client: pg.Client;
  #isOpen = false;

  constructor(url: string) {
    this.#client = new pg.Client({
      connectionString: url,
      fallback_application_name: "foresail",
      keepAlive: true,
      keepAliveInitialDelayMillis: KEEPALIVE_IDLE_SECONDS * 1000,
      stream: () => this.#socket,
      // The application may have replaced the driver's shared parsers with its own.
      types: { getTypeParser: (type: number) => (isNumeric(type) ? Number : String) },
    });
    this.#client.on("error", () => this.destroy());
  }

  get isOpen(): boolean {
    return this.#isOpen;
  }

  get bytesRead(): number {
    return this.#socket.bytesRead;
  }

  /** The lock is a shared one, since a session that was cut off may still be holding it. */
  async open(owner: string): Promise<void> {
    await this.#client.connect();
    await this.query(APPLY_SETTINGS, [JSON.stringify(SETTINGS)]);
    await this.query("select pg_advisory_lock_shared($1::bigint)", [owner]);
    this.#isOpen = true;
  }

  async query<Row>(sql: string, parameters: readonly unknown[]): Promise<Row[]> {
    // The driver would write -0 as 0.
    const values = parameters.map((value) => (Object.is(value, -0) ? "-0" : value));
    return (await this.#client.query(sql, values)).rows;
  }

  /** Waits briefly for the server to hang up, by when it has released the lock. */
  async close(): Promise<void> {
    if (this.#isOpen) {
      await withPatience(GOODBYE_SECONDS, (signal) => {
        signal.addEventListener("abort", () => this.destroy());
        return this.#client.end();
      });
    }
    this.destroy();
  }

  /** Whatever is waiting for the server then fails. */
  destroy(): void {
    this.#isOpen = false;
    this.#socket.destroy();
  }
}

function isNumeric(type: number): boolean {
  return type === pg.types.builtins.INT4 || type === pg.types.builtins.FLOAT8;
}
