import type { StoredStudy, StoredTrial, TrialState } from "@foresail/auto";
import type { ErrorCode } from "@foresail/core";

export interface StudyRow {
  name: string;
  terms: string;
}

export interface TrialRow {
  number: number;
  state: TrialState;
  name: string;
  hash: string;
  score: number | null;
  elapsed_time: number | null;
  error_code: ErrorCode | null;
  error_message: string | null;
  params: string;
  metrics: string;
  warnings: string;
  pipeline: string | null;
}

/**
 * Text columns cannot hold NUL or half a surrogate pair. Those, and the mark ␛ itself, are stored
 * as the mark and four hexadecimal digits. All other text is stored as it is.
 */
export function escapeText(text: string): string {
  const escaped = (unit: string): string => `␛${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return text.replace(/[\0␛\p{Surrogate}]/gu, escaped);
}

function unescapeText(text: string): string {
  return text.replace(/␛([\da-f]{4})/g, (_, code) =>
    String.fromCharCode(Number.parseInt(code, 16)),
  );
}

/** `JSON.stringify` would write -0 as 0. */
function metricsJson(metrics: StoredTrial["metrics"]): string {
  const members = Object.entries(metrics).map(
    ([name, value]) =>
      `${JSON.stringify(name)}:${Object.is(value, -0) ? "-0" : JSON.stringify(value)}`,
  );
  return `{${members.join(",")}}`;
}

export function rowOfStudy(study: StoredStudy): StudyRow {
  return { name: escapeText(study.name), terms: JSON.stringify(study.terms) };
}

export function studyOfRow(row: StudyRow): StoredStudy {
  return { name: unescapeText(row.name), terms: JSON.parse(row.terms) };
}

export function rowOfTrial(trial: StoredTrial): TrialRow {
  return {
    number: trial.number,
    state: trial.state,
    name: escapeText(trial.name),
    hash: escapeText(trial.hash),
    score: trial.score,
    elapsed_time: trial.elapsedTime,
    error_code: trial.error?.code ?? null,
    error_message: trial.error ? escapeText(trial.error.message) : null,
    params: escapeText(trial.params),
    metrics: metricsJson(trial.metrics),
    warnings: JSON.stringify(trial.warnings),
    pipeline: trial.pipeline === null ? null : escapeText(trial.pipeline),
  };
}

export function trialOfRow(row: TrialRow): StoredTrial {
  const { error_code: code, error_message: message } = row;
  return {
    number: row.number,
    state: row.state,
    name: unescapeText(row.name),
    hash: unescapeText(row.hash),
    pipeline: row.pipeline === null ? null : unescapeText(row.pipeline),
    params: unescapeText(row.params),
    score: row.score,
    metrics: JSON.parse(row.metrics),
    elapsedTime: row.elapsed_time,
    error: code === null ? null : { code, message: unescapeText(message ?? "") },
    warnings: JSON.parse(row.warnings),
  };
}
