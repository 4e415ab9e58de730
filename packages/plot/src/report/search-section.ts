import { countOf } from "@foresail/core/internal";
import { plotFolds } from "../charts/folds.js";
import { plotLeaderboard, rankTrials } from "../charts/leaderboard.js";
import { plotProgress } from "../charts/progress.js";
import type { Content } from "../markup.js";
import type { HistoryLike, SearchLike, StudyLike } from "../results.js";
import { chart, paragraph, section } from "./blocks.js";

const HEADING = "How the model was chosen";

export function studySection(study: StudyLike): Content {
  const { trials, objective } = study;
  const winner = rankTrials(study).entries[0]?.name;
  return section(
    HEADING,
    paragraph(`A search of ${countOf(trials.length, "trial")} chose ${winner}, by ${objective}.`),
    chart((size) => plotLeaderboard(study, size)),
    trials.length > 1 && chart((size) => plotProgress(study, size)),
  );
}

/** Nothing for a lone candidate, which was no choice. */
export function searchSection(cv: SearchLike, history: HistoryLike | undefined): Content {
  const { candidates, folds, metric } = cv;
  if (candidates.length < 2) return null;
  const stretches = `${countOf(folds.length, "earlier period")} of the history`;
  return section(
    HEADING,
    paragraph(
      `${candidates.length} candidates were tried on ${stretches}, and ranked by ${metric}.`,
    ),
    chart((size) => plotLeaderboard(cv, size)),
    chart((size) => plotFolds({ cv, history }, size)),
  );
}
