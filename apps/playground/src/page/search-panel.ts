import type { SearchJob, SearchProgress, SearchView, Winner } from "../messages.js";
import { Background } from "./background.js";
import { byId, listWarnings, table } from "./dom.js";
import { clearFailure, showFailure } from "./failure.js";
import { countOf, formatFor } from "./format.js";

/** Runs a search on a worker of its own, so that the forecast can be changed meanwhile. */
export class SearchPanel {
  readonly #background = new Background();
  /** One button starts and cancels, so that the keyboard's focus stays on it. */
  readonly #button = byId<HTMLButtonElement>("search");
  readonly #bar = byId<HTMLProgressElement>("search-progress");
  readonly #status = byId("search-status");
  readonly #failure = byId("search-failure");
  readonly #onWinner: (winner: Winner) => void;
  #job: SearchJob | null = null;

  constructor(onWinner: (winner: Winner) => void) {
    this.#onWinner = onWinner;
    this.#button.onclick = () => (this.#background.isBusy ? this.#cancel() : this.#start());
    this.reset();
  }

  /** Lets a search start, now that its horizon is known. */
  allow(job: SearchJob): void {
    this.#job = job;
    this.#button.disabled = false;
  }

  reset(): void {
    this.#clear();
    this.#job = null;
    this.#button.disabled = true;
  }

  #start(): void {
    if (this.#job === null) return;
    this.#clear();
    this.#showRunning(true);
    this.#status.textContent = "Starting…";
    this.#background.start(this.#job, {
      progress: (progress) => this.#showProgress(progress),
      searched: (view) => this.#showResult(view),
      failure: (failure) => {
        this.#status.textContent = "";
        showFailure(this.#failure, failure);
      },
      done: () => this.#showRunning(false),
    });
  }

  #cancel(): void {
    this.#clear();
    this.#status.textContent = "Cancelled.";
  }

  #clear(): void {
    this.#background.cancel();
    this.#showRunning(false);
    this.#status.textContent = "";
    clearFailure(this.#failure);
    byId("leaderboard").replaceChildren();
    listWarnings("search-warnings", []);
  }

  #showRunning(isRunning: boolean): void {
    this.#button.textContent = isRunning ? "Cancel" : "Search";
    this.#bar.hidden = !isRunning;
    this.#bar.removeAttribute("value");
  }

  #showProgress({ completed, total, leader }: SearchProgress): void {
    if (total === null) return;
    this.#bar.max = total;
    this.#bar.value = completed;
    const best = leader === undefined ? "" : ` Best so far: ${leader}.`;
    this.#status.textContent = `Tried ${completed} of ${total}.${best}`;
  }

  #showResult({ winner, objective, leaderboard, warnings }: SearchView): void {
    const format = formatFor(leaderboard.map(({ score }) => score));
    const rows = leaderboard.map(({ name, score }) => [name, format(score)]);
    const header = ["Model", objective.replace("_mean", "")];
    byId("leaderboard").replaceChildren(table("Leaderboard", [header, ...rows]));
    this.#status.textContent = `${winner.name} is the best of ${countOf(rows.length, "model")}.`;
    listWarnings("search-warnings", warnings);
    this.#onWinner(winner);
  }
}
