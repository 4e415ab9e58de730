import type { StoredStudy, StoredTrial, StudyStorage } from "@foresail/auto";
import { ForesailError } from "@foresail/core";
import { messageOf } from "@foresail/core/internal";
import type { Compilable } from "kysely";
import { type Database, randomId } from "./database.js";
import { type QueryBuilder, queryBuilder } from "./query-builder.js";
import { escapeText, rowOfStudy, rowOfTrial, studyOfRow, trialOfRow } from "./rows.js";

/** Studies in SQLite or PostgreSQL. */
export interface SqlStorage extends StudyStorage {
  /** The file's full path, or the server's URL without its password. It is safe to print. */
  readonly location: string;
  /** Waits for the calls under way. Trials that are still running then count as abandoned. */
  close(): Promise<void>;
  [Symbol.asyncDispose](): Promise<void>;
}

/** Each write is one statement that does no harm if it runs twice. Only running trials are owned. */
export class DatabaseStorage implements SqlStorage {
  readonly location: string;
  readonly #database: Database;
  readonly #sql: QueryBuilder;
  readonly #calls = new Set<Promise<unknown>>();
  #owner: string | undefined;
  #closing: Promise<void> | undefined;

  constructor(database: Database) {
    this.location = database.location;
    this.#database = database;
    this.#sql = queryBuilder(database.dialect);
  }

  addStudy(study: StoredStudy): Promise<StoredStudy> {
    return this.#call(async () => {
      const row = rowOfStudy(study);
      const insert = this.#sql.insertInto("foresail_studies").values(row);
      await this.#run(insert.onConflict((conflict) => conflict.column("name").doNothing()));
      const studies = this.#sql.selectFrom("foresail_studies").selectAll();
      const [stored] = await this.#run(studies.where("name", "=", row.name));
      return studyOfRow(stored);
    });
  }

  studies(): Promise<StoredStudy[]> {
    return this.#call(async () => {
      const studies = this.#sql.selectFrom("foresail_studies").selectAll().orderBy("id");
      return (await this.#run(studies)).map(studyOfRow);
    });
  }

  trials(study: string, from = 0): Promise<StoredTrial[]> {
    return this.#call(async () => {
      const trials = this.#sql
        .selectFrom("foresail_trials")
        .selectAll()
        .where("study", "=", escapeText(study))
        .where("number", ">=", from)
        .orderBy("number");
      return (await this.#run(trials)).map(trialOfRow);
    });
  }

  startTrial(study: string, trial: StoredTrial): Promise<boolean> {
    return this.#call(async () => {
      this.#owner = await this.#database.owner();
      // By its claim, a call whose answer was lost knows its own row when it tries again.
      const claim = randomId();
      const insert = this.#sql
        .insertInto("foresail_trials")
        .values({ ...rowOfTrial(trial), study: escapeText(study), owner: this.#owner, claim })
        .onConflict((conflict) =>
          conflict
            .columns(["study", "number"])
            .doUpdateSet({ claim })
            .where("foresail_trials.claim", "=", claim),
        );
      return (await this.#run(insert.returning("number"))).length > 0;
    });
  }

  endTrial(study: string, trial: StoredTrial): Promise<void> {
    return this.#call(async () => {
      const row = { ...rowOfTrial(trial), owner: null, claim: null };
      const insert = this.#sql
        .insertInto("foresail_trials")
        .values({ ...row, study: escapeText(study) })
        .onConflict((conflict) =>
          conflict
            .columns(["study", "number"])
            .doUpdateSet(row)
            .where("foresail_trials.state", "=", "running"),
        );
      await this.#run(insert);
    });
  }

  dropTrial(study: string, number: number): Promise<void> {
    return this.#call(async () => {
      if (this.#owner === undefined) return;
      await this.#run(this.#dropOwnedBy(study, this.#owner).where("number", "=", number));
    });
  }

  dropAbandonedTrials(study: string): Promise<void> {
    return this.#call(async () => {
      const owners = this.#sql
        .selectFrom("foresail_trials")
        .select("owner")
        .distinct()
        .where("study", "=", escapeText(study))
        .where("owner", "is not", null)
        .$narrowType<{ owner: string }>();
      const rows = await this.#run(owners);
      const others = rows.map(({ owner }) => owner).filter((owner) => owner !== this.#owner);
      if (others.length === 0) return;
      for (const owner of await this.#database.goneAmong(others)) {
        await this.#run(this.#dropOwnedBy(study, owner));
      }
    });
  }

  close(): Promise<void> {
    this.#closing ??= Promise.allSettled(this.#calls).then(() => this.#database.close());
    return this.#closing;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #dropOwnedBy(study: string, owner: string) {
    return this.#sql
      .deleteFrom("foresail_trials")
      .where("study", "=", escapeText(study))
      .where("owner", "=", owner);
  }

  #run<Row>(query: Compilable<Row>): Promise<Row[]> {
    return this.#database.query(query.compile());
  }

  async #call<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.#closing) {
      const reason = `The storage ${this.location} is closed. Open it again with openStorage.`;
      throw new ForesailError("STORAGE_FAILED", reason);
    }
    const call = work();
    this.#calls.add(call);
    try {
      return await call;
    } catch (cause) {
      if (cause instanceof ForesailError) throw cause;
      const reason =
        `A study or trial in ${this.location} is malformed (${messageOf(cause)}). ` +
        "If it was stored earlier, restore the database from a backup.";
      throw new ForesailError("STORAGE_FAILED", reason, { cause });
    } finally {
      this.#calls.delete(call);
    }
  }
}
