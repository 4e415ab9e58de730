import type { ColumnNames, Failure, ForecastView, Source } from "../messages.js";
import { byId, element } from "./dom.js";
import { field, numberOrText, statedIn } from "./fields.js";
import { SAMPLE_FOLDER, SAMPLES, type Sample } from "./samples.js";

const READ_OPTIONS = ["encoding", "delimiter", "decimal", "dateOrder", "dateFormat", "stray"];
const FRAME_OPTIONS = [
  "time",
  "target",
  "frequency",
  "timeZone",
  "duplicates",
  "timeScale",
  "aggregation",
];
const ALL_OPTIONS = ["sheet", ...READ_OPTIONS, ...FRAME_OPTIONS];

interface Listeners {
  readonly onOpen: () => void;
  /** The same file is to be read in another way. */
  readonly onChange: () => void;
  readonly onFailure: (failure: Failure) => void;
}

/** The choice of a file or sample, of its columns, and of how to read it. */
export class DataPanel {
  readonly #samples = byId<HTMLSelectElement>("sample");
  readonly #picker = byId<HTMLInputElement>("file");
  readonly #listeners: Listeners;
  #opened: Pick<Source, "file" | "path"> | null = null;

  constructor(listeners: Listeners) {
    this.#listeners = listeners;
    const samples = SAMPLES.map(({ title }) => new Option(title));
    this.#samples.append(...samples, element("option", { value: "", disabled: true }, "None"));
    this.#samples.onchange = () => this.openChosenSample();
    this.#picker.onchange = () => this.#openFile(this.#picker.files?.[0]);
    for (const name of ALL_OPTIONS) field(name).onchange = listeners.onChange;
    this.#acceptDrops();
  }

  get source(): Source | null {
    if (this.#opened === null) return null;
    const frameOptions = statedIn(FRAME_OPTIONS);
    const readOptions = {
      ...statedIn(READ_OPTIONS),
      sheet: numberOrText("sheet"),
      numbers: frameOptions.target === undefined ? undefined : [frameOptions.target],
    };
    return { ...this.#opened, readOptions, frameOptions };
  }

  async openChosenSample(): Promise<void> {
    const sample = SAMPLES[this.#samples.selectedIndex];
    const loaded = await sample.load().catch(() => null);
    if (sample !== SAMPLES[this.#samples.selectedIndex]) return;
    if (loaded === null) {
      this.#listeners.onFailure({ message: "The sample did not load. Reload the page." });
      return;
    }
    this.#open(new File([loaded.default], sample.fileName), sample);
  }

  offerColumns({ all, numeric }: ColumnNames): void {
    offer("time", all);
    // A stray word turns a column of numbers into text, and choosing it has the word reported.
    offer("target", [...new Set([...numeric, ...all])]);
  }

  showColumnsUsed({ columns }: ForecastView): void {
    for (const [name, used] of Object.entries(columns ?? {})) {
      const select = field<HTMLSelectElement>(name);
      if (select.value === "") select.options[0].text = `${used} (found)`;
    }
  }

  #openFile(file: File | undefined): void {
    if (file === undefined) return;
    this.#samples.value = "";
    this.#open(file);
  }

  #open(file: File, sample?: Sample): void {
    this.#opened = { file, path: sample ? `${SAMPLE_FOLDER}/${file.name}` : file.name };
    // Or else choosing the file again, once it is corrected, would not count as a change.
    this.#picker.value = "";
    for (const name of ALL_OPTIONS) field(name).value = "";
    offer("time", []);
    offer("target", sample ? [sample.target] : []);
    field("target").value = sample?.target ?? "";
    byId("source").textContent = sample
      ? `${file.name}, from ${sample.credit} by way of vega-datasets`
      : file.name;
    this.#listeners.onOpen();
  }

  #acceptDrops(): void {
    const highlight = (isOn: boolean): boolean => document.body.classList.toggle("dropping", isOn);
    const hasFiles = (event: DragEvent): boolean => !!event.dataTransfer?.types.includes("Files");
    document.addEventListener("dragover", (event) => {
      if (highlight(hasFiles(event))) event.preventDefault();
    });
    document.addEventListener("dragleave", () => highlight(false));
    document.addEventListener("drop", (event) => {
      if (!hasFiles(event)) return;
      event.preventDefault();
      highlight(false);
      this.#openFile(event.dataTransfer?.files[0]);
    });
  }
}

function offer(name: string, columns: readonly string[]): void {
  const select = field<HTMLSelectElement>(name);
  const chosen = select.value;
  const options = columns.map((column) => new Option(column, column));
  select.replaceChildren(new Option("Automatic", ""), ...options);
  select.value = columns.includes(chosen) ? chosen : "";
}
