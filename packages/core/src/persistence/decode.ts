import { type Component, LEARNED } from "../component/component.js";
import { type ComponentClass, construct } from "../component/component-class.js";
import type { Values } from "../component/slots.js";
import { ForesailError } from "../errors.js";
import type { Column } from "../frame/column.js";
import { CONTENTS, Frame } from "../frame/frame.js";
import { NumberRange } from "../params/number-range.js";
import { isPlainObject } from "../plain-object.js";
import { Frequency } from "../time/frequency.js";
import type { Warning } from "../warnings.js";
import { quote } from "../wording.js";
import { TAG } from "./encode.js";
import type { Registry } from "./registry.js";

/** The inverse of `encode`. Steps are looked up by name; no text is ever evaluated. */
export function decode(json: unknown, registry: Registry): unknown {
  if (Array.isArray(json)) return json.map((item) => decode(item, registry));
  if (!isPlainObject(json)) return json;
  switch (json[TAG]) {
    case undefined:
      return decodeFields(json, registry);
    case "undefined":
      return undefined;
    case "number":
      return Number(json.value);
    case "object":
      return decodeFields(json.fields as Values, registry);
    case "float64":
      return Float64Array.from(json.values as unknown[], (x) => (x === null ? NaN : Number(x)));
    case "int32":
      return Int32Array.from(json.values as number[]);
    case "function":
      return registry.get("function", String(json.id));
    case "range":
      return new NumberRange(Number(json.low), Number(json.high), json);
    case "frame":
      return decodeFrame(decodeFields(json, registry) as unknown as FrameFields);
    case "step":
      return decodeStep(json, registry);
    default:
      throw damaged(`it has a value of the unknown kind ${quote(json[TAG])}`);
  }
}

export function damaged(finding: string, cause?: unknown): ForesailError {
  const reason = `This is not a whole Foresail model: ${finding}. Save the model again.`;
  return new ForesailError("INVALID_DOCUMENT", reason, { cause });
}

function decodeFields(json: Values, registry: Registry): Values {
  return Object.fromEntries(Object.entries(json).map(([key, x]) => [key, decode(x, registry)]));
}

interface FrameFields {
  readonly timeName: string;
  readonly target: string | null;
  readonly frequency: string;
  readonly timeZone: string | null;
  readonly time: Float64Array;
  readonly columns: [string, Column][];
}

function decodeFrame({ time, columns, ...rest }: FrameFields): Frame {
  const layout = { ...rest, frequency: new Frequency(rest.frequency) };
  return Frame[CONTENTS]({ layout, time, columns: new Map() }).withOnly(columns);
}

function decodeStep(json: Values, registry: Registry): Component {
  const type = registry.get<ComponentClass>("step", String(json.id));
  const component = construct(type, decode(json.params, registry) as Values) as Component;
  if ("state" in json) {
    const warnings = decode(json.warnings, registry) as Warning[];
    component[LEARNED] = { value: decode(json.state, registry), warnings };
  }
  return component;
}
