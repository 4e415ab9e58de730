import { Component } from "@foresail/core";
import { plainParams } from "./plain-params.js";
import { table } from "./text.js";

export interface AddressFlags {
  readonly params?: boolean;
  readonly json?: boolean;
}

/** A calendar or a table of events would fill the screen. */
const LONGEST_VALUE = 48;

/** What `--params` adds: every address of the model, with its value. */
export function listAddresses(
  model: Component,
  flags: AddressFlags,
): { readonly details: object; readonly paragraphs: readonly string[] } {
  if (!flags.params) return { details: {}, paragraphs: [] };
  const values = model.getParams();
  const params = plainParams(values);
  const rows = Object.entries(values).map(([address, value]) => [
    address,
    value instanceof Component ? String(params[address]) : shortened(JSON.stringify(value)),
  ]);
  const paragraph = `Addresses\n${table(rows, [0, 1])}`;
  // CSV has no place for it, so in a pipe it goes beside the warnings.
  if (!flags.json && !process.stdout.isTTY) process.stderr.write(`${paragraph}\n`);
  return { details: { params }, paragraphs: [paragraph] };
}

function shortened(text: string): string {
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE - 1)}…` : text;
}
