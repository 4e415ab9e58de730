import { ForesailError, type Frame, isNumeric, param, Transformer } from "@foresail/core";
import { aggregates, checkDesignSize, quote } from "@foresail/core/internal";
import { LINEAGE, type Lineages } from "./lineage.js";

const params = {
  /** Whether each factor is first centred and scaled by its training mean and deviation. */
  standardize: param.boolean().default(true).tune([true, false]),
  /** Whether a column is also multiplied by itself. */
  squares: param.boolean().default(true).tune([true, false]),
  /** Whether the input's columns come first, unchanged. Turn it off to give the products alone. */
  keepInputs: param.boolean().default(true),
};

/** A column that enters products as (value − center) / scale. */
interface Factor {
  readonly name: string;
  readonly center: number;
  readonly scale: number;
}

interface Product {
  readonly name: string;
  /** The places of its two factors. */
  readonly pair: readonly [number, number];
}

/** The products of its input's columns in pairs, named like `a:b`. The target is never a factor. */
export class Polynomial extends Transformer<typeof params, readonly Factor[]> {
  static readonly id = "Polynomial";
  static readonly params = params;

  [LINEAGE](): Lineages {
    const factors = this.learned;
    const inputsOf = new Map(
      this.#products(factors).map(({ name, pair }) => [name, pair.map((i) => factors[i].name)]),
    );
    return (column) => ({ kind: "inputs", names: inputsOf.get(column) ?? [column] });
  }

  protected override learn(frame: Frame): Factor[] {
    const { standardize, keepInputs } = this.params;
    const names = frame.names.filter((name) => name !== frame.target);
    checkDesignSize(frame.length, this.#productCount(names.length));
    const factors = names.map((name) => {
      const values = numbersOf(frame, name);
      return standardize ? standardized(name, values) : { name, center: 0, scale: 1 };
    });
    const taken = new Set(keepInputs ? frame.names : []);
    for (const { name } of this.#products(factors)) {
      if (taken.has(name)) {
        const reason = `Two columns would be called ${quote(name)}. Rename the input column.`;
        throw new ForesailError("INVALID_DATA", reason);
      }
      taken.add(name);
    }
    return factors;
  }

  protected apply(frame: Frame, factors: readonly Factor[]): Frame {
    checkDesignSize(frame.length, this.#productCount(factors.length));
    const columns = factors.map(({ name, center, scale }) =>
      frame.numbers(name).map((value) => (value - center) / scale),
    );
    const products = this.#products(factors).map(
      ({ name, pair: [i, j] }) =>
        [name, columns[i].map((value, row) => value * columns[j][row])] as const,
    );
    return this.params.keepInputs ? frame.with(products) : frame.withOnly(products);
  }

  #productCount(factors: number): number {
    return (factors * (this.params.squares ? factors + 1 : factors - 1)) / 2;
  }

  #products(factors: readonly Factor[]): Product[] {
    const products: Product[] = [];
    for (let i = 0; i < factors.length; i++) {
      for (let j = this.params.squares ? i : i + 1; j < factors.length; j++) {
        products.push({ name: `${factors[i].name}:${factors[j].name}`, pair: [i, j] });
      }
    }
    return products;
  }
}

function numbersOf(frame: Frame, name: string): Float64Array {
  const column = frame.column(name);
  if (isNumeric(column)) return column;
  const reason = `Column ${quote(name)} holds categories, which cannot be multiplied.`;
  throw new ForesailError("INVALID_DATA", `${reason} Put a OneHot step before this one.`);
}

function standardized(name: string, values: Float64Array): Factor {
  const known = Array.from(values).filter((value) => !Number.isNaN(value));
  // A constant's computed deviation is rounding error, and no scale.
  if (known.every((value) => value === known[0])) return { name, center: known[0] ?? 0, scale: 1 };
  const mean = aggregates.resolve("mean");
  const center = mean(known);
  return { name, center, scale: Math.sqrt(mean(known.map((value) => (value - center) ** 2))) };
}
