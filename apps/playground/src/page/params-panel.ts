import type { Overrides, ParamView } from "../messages.js";
import { byId, element } from "./dom.js";

const USUAL_HINT = "Any parameter of the pipeline. Type to narrow the list.";

/** The form that sets any parameter by its address, and the list of those that were set. */
export class ParamsPanel {
  readonly #address = byId<HTMLInputElement>("address");
  readonly #value = byId<HTMLInputElement>("value");
  readonly #overrides = new Map<string, unknown>();
  readonly #onChange: () => void;
  #params: readonly ParamView[] = [];

  constructor(onChange: () => void) {
    this.#onChange = onChange;
    this.#address.oninput = () => this.#showHint();
    byId("param-form").onsubmit = (event) => {
      event.preventDefault();
      this.#overrides.set(this.#address.value.trim(), parseValue(this.#value.value));
      this.#showOverrides();
      onChange();
    };
    this.#showHint();
  }

  get overrides(): Overrides {
    return Object.fromEntries(this.#overrides);
  }

  offer(params: readonly ParamView[]): void {
    this.#params = params;
    byId("addresses").replaceChildren(...params.map(({ address }) => new Option("", address)));
    this.#showHint();
  }

  reset(): void {
    byId<HTMLFormElement>("param-form").reset();
    this.#overrides.clear();
    this.#showOverrides();
    this.offer([]);
  }

  /** Another model has other parameters, while the steps before it stay. */
  forgetEstimator(): void {
    for (const address of this.#overrides.keys()) {
      if (address.startsWith("estimator")) this.#overrides.delete(address);
    }
    this.#showOverrides();
  }

  #showHint(): void {
    const param = this.#params.find(({ address }) => address === this.#address.value.trim());
    const hint = param ? `Now ${param.value}. It takes ${param.expects}.` : USUAL_HINT;
    byId("param-hint").textContent = hint;
  }

  #showOverrides(): void {
    const items = [...this.#overrides].map(([address, value]) => {
      const setting = element("code", {}, `${address} = ${JSON.stringify(value)}`);
      const onclick = (): void => this.#remove(address);
      const remove = element("button", { ariaLabel: `Remove ${address}`, onclick }, "×");
      return element("li", {}, setting, remove);
    });
    byId("overrides").replaceChildren(...items);
  }

  #remove(address: string): void {
    this.#overrides.delete(address);
    this.#showOverrides();
    this.#address.focus();
    this.#onChange();
  }
}

/** JSON, or else a word that needs no quotes. */
function parseValue(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text.trim();
  }
}
