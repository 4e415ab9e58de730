// What a rebuild keeps of the zoo so far.

import type { Aligned } from "./data/align.js";
import { inSampleValues } from "./data/dataset.js";
import { type Profile, profileOf } from "./data/profiles.js";
import { sampleTypes } from "./data/sample-rows.js";
import { backwards } from "./data/time-axis.js";
import type { ZooModel } from "./models.js";
import type { Configuration } from "./settings/configuration.js";
import type { DataSettings } from "./settings/data-settings.js";

export function keptModels(
  models: readonly ZooModel[],
  { axis, origin }: Aligned,
  { rebuildingPolicy }: Configuration,
): readonly ZooModel[] {
  if ((rebuildingPolicy?.type ?? "All") === "All") return [];
  if (!rebuildingPolicy?.time) return models;
  const oldest = axis.timeAfter(origin, backwards(rebuildingPolicy.time));
  return models.filter(({ lastTargetTime }) => lastTargetTime >= oldest);
}

/** Kept models need the scales that they were built with, but the ranges take in the new rows. */
export function widenedProfiles(
  profiles: readonly Profile[],
  aligned: Aligned,
  data: DataSettings,
): Profile[] {
  const types = sampleTypes(aligned, data);
  const frames = new Map(aligned.series.map(({ name, frame }) => [name, frame]));
  return profiles.map((profile) => {
    const frame = frames.get(profile.name);
    const values = frame ? inSampleValues(frame, types) : [];
    const { min, max } = profileOf(profile.name, values.concat(profile.min, profile.max), false);
    return { ...profile, min, max };
  });
}

/** The new entries, and the old ones that they do not replace. */
export function withOlder<Entry extends { readonly name: string }>(
  fresh: readonly Entry[],
  old: readonly Entry[] = [],
): Entry[] {
  const names = new Set(fresh.map(({ name }) => name));
  return [...fresh, ...old.filter(({ name }) => !names.has(name))];
}
