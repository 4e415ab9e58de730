import { existsSync, readdirSync, unlinkSync } from "node:fs";
import { basename, dirname } from "node:path";
import Libsql from "libsql";
import { randomId } from "../database.js";
import { isLocked } from "./failures.js";

const ID = /^\d+$/;

/**
 * Each owner of running trials holds a lock on an empty database beside the main one. The operating
 * system releases it at death, so process ids and clocks play no part.
 */
export class OwnerFiles {
  readonly #prefix: string;
  #own: { readonly id: string; readonly file: Libsql.Database } | undefined;

  /** The path must be free of links, so that every process looks in the same place. */
  constructor(path: string) {
    this.#prefix = `${path}-owner-`;
  }

  /** The id of this object's own file, which is made and locked at the first call. */
  hold(): string {
    while (this.#own === undefined) {
      const id = randomId();
      const file = new Libsql(this.#prefix + id);
      try {
        file.exec("pragma journal_mode = memory; begin exclusive");
        // Until it was locked, another process could take the new file for an abandoned one.
        if (existsSync(this.#prefix + id)) this.#own = { id, file };
      } catch (error) {
        if (!isLocked(error)) throw error;
      } finally {
        if (this.#own === undefined) this.#discard(id, file);
      }
    }
    return this.#own.id;
  }

  release(): void {
    if (this.#own) this.#discard(this.#own.id, this.#own.file);
    this.#own = undefined;
  }

  /** Whether an owner has closed or died. If so, its file is removed. */
  reap(id: string): boolean {
    if (!ID.test(id) || !existsSync(this.#prefix + id)) return true;
    const file = new Libsql(this.#prefix + id);
    try {
      // A shared lock, so that two who look at once do not take each other for the owner.
      file.exec("begin; pragma schema_version");
    } catch (error) {
      file.close();
      if (isLocked(error)) return false;
      throw error;
    }
    this.#discard(id, file);
    return true;
  }

  /** Removes the files of all who died, also of those who had no trial running. */
  sweep(): void {
    const start = basename(this.#prefix);
    try {
      for (const name of readdirSync(dirname(this.#prefix))) {
        if (name.startsWith(start)) this.reap(name.slice(start.length));
      }
    } catch {
      // This is only tidying. An empty file that stays does no harm.
    }
  }

  /** Removes the file under its lock, as `hold` relies on, or on Windows once it is closed. */
  #discard(id: string, file: Libsql.Database): void {
    const isRemoved = tryToRemove(this.#prefix + id);
    file.close();
    if (!isRemoved) tryToRemove(this.#prefix + id);
  }
}

function tryToRemove(path: string): boolean {
  try {
    unlinkSync(path);
    return true;
  } catch {
    return false;
  }
}
