import { Component } from "@foresail/core";
import { plainParams } from "./params.js";
import { type Addition, NO_ADDITION } from "./print.js";
import { shorten, table } from "./text.js";

export interface AddressFlags {
  readonly params?: boolean;
}

/** A calendar or a table of events would fill the screen. */
const LONGEST_VALUE = 48;

/** What `--params` adds: every address of the model, with its value. */
export function listAddresses(model: Component, flags: AddressFlags): Addition {
  if (!flags.params) return NO_ADDITION;
  const values = model.getParams();
  const params = plainParams(values);
  const rows = Object.entries(values).map(([address, value]) => {
    const text = value instanceof Component ? String(params[address]) : JSON.stringify(value);
    return [address, shorten(text, LONGEST_VALUE)];
  });
  return { details: { params }, paragraphs: [`Addresses\n${table(rows, [0, 1])}`] };
}
