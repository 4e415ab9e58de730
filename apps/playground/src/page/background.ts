import type { Job, Reports } from "../messages.js";
import workerPath from "../worker/main.ts?worker&url";

type Listeners = { readonly [Name in keyof Reports]?: (content: Reports[Name]) => void };

// A worker that starts from a blob inherits the page's Content-Security-Policy. One that starts
// from an address has only what the server sends, which on a static host is nothing.
const starter = `import ${JSON.stringify(new URL(workerPath, import.meta.url))};`;
const starterUrl = URL.createObjectURL(new Blob([starter], { type: "text/javascript" }));

/** Runs one job at a time on a Web Worker. */
export class Background {
  #worker: Worker | null = null;
  #isBusy = false;

  get isBusy(): boolean {
    return this.#isBusy;
  }

  /** Drops any job that is still running. */
  start(job: Job, listeners: Listeners): void {
    this.cancel();
    this.#isBusy = true;
    this.#worker ??= new Worker(starterUrl, { type: "module" });
    const hear = <Name extends keyof Reports>(name: Name, content: Reports[Name]): void => {
      if (name === "done") this.#isBusy = false;
      listeners[name]?.(content);
    };
    this.#worker.onmessage = ({ data }) => hear(data.name, data.content);
    this.#worker.onerror = () => {
      this.cancel();
      hear("failure", { message: "The worker could not run. Reload the page and try again." });
      hear("done", null);
    };
    this.#worker.postMessage(job);
  }

  /** A fit is synchronous, so only ending its worker stops it at once. */
  cancel(): void {
    if (this.#worker === null || !this.#isBusy) return;
    this.#worker.onmessage = null;
    this.#worker.terminate();
    this.#worker = null;
    this.#isBusy = false;
  }
}
