import { ForesailError, getLimits } from "@foresail/core";
import { readText } from "./files.js";

/** What a JSON or YAML file holds, as yet unchecked. */
export async function readConfigFile(path: string, encoding: string | undefined): Promise<unknown> {
  const text = await readText(path, encoding);
  // What editors and web pages leave in a config: old line ends, hard spaces, comments in JSON.
  const plain = text
    .replaceAll(/\r\n?/g, "\n")
    .replaceAll(/(?<=^[\s-]*|:)\u00a0/gm, " ")
    .replaceAll(/^[ \t]*\/\/.*$/gm, "");
  const data = await parseData(plain, path);
  if (data !== null) return data;
  const reason = `${path} is empty. Write a config in it, or leave --config out.`;
  throw new ForesailError("INVALID_PARAMETER", reason);
}

/** JSON is YAML too, but trying it first usually saves loading the YAML parser. */
export async function parseData(text: string, source: string): Promise<unknown> {
  try {
    return JSON.parse(text);
  } catch {
    return parseYaml(text, source);
  }
}

async function parseYaml(text: string, source: string): Promise<unknown> {
  const { parse } = await import("yaml");
  try {
    return parse(text, { logLevel: "error", merge: true, maxAliasCount: getLimits().configValues });
  } catch (cause) {
    throw yamlFailure(cause as Error, source);
  }
}

/** The parser has guards of its own, which say nothing of the limit behind them. */
function yamlFailure(cause: Error, source: string): ForesailError {
  if (cause.message.includes("Excessive alias count")) {
    const reason = `${source} is too large once its aliases are written out. Make it smaller.`;
    return new ForesailError("LIMIT_EXCEEDED", reason, { option: "setLimits({ configValues })" });
  }
  if (cause.message.includes("Maximum call stack")) {
    return new ForesailError("LIMIT_EXCEEDED", `${source} nests too deep. Make it flatter.`);
  }
  const finding = cause.message.split("\n")[0].replace(/:$/, "");
  const reason = `${source} is neither JSON nor YAML: ${finding}.`;
  return new ForesailError("INVALID_PARAMETER", reason, { cause });
}
