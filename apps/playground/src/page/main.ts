// Joins the panels: any change of theirs starts a new forecast.
import type { Failure, ForecastJob, ForecastView } from "../messages.js";
import { Background } from "./background.js";
import { Chart } from "./chart.js";
import { DataPanel } from "./data-panel.js";
import { byId } from "./dom.js";
import { clearFailure, showFailure } from "./failure.js";
import { field, numberOrText } from "./fields.js";
import { countOf } from "./format.js";
import { ModelChoice } from "./model-choice.js";
import { ParamsPanel } from "./params-panel.js";
import { showResults } from "./results.js";
import { SearchPanel } from "./search-panel.js";

const background = new Background();
const chart = new Chart();
const data = new DataPanel({ onOpen: startAfresh, onChange: changeTask, onFailure: fail });
const models = new ModelChoice(changeModel);
const params = new ParamsPanel(forecast);
const search = new SearchPanel((winner) => {
  models.chooseWinner(winner);
  changeModel();
});
field("horizon").onchange = changeTask;
field("coverage").onchange = forecast;
await data.openChosenSample();

function startAfresh(): void {
  document.body.classList.remove("has-result", "saved-model");
  field("horizon").value = "";
  models.reset();
  field<HTMLInputElement>("horizon").placeholder = "";
  params.reset();
  changeTask();
}

/** A search holds only for the series and horizon that it was run on. */
function changeTask(): void {
  if (typeof models.model !== "string") params.forgetEstimator();
  models.forgetWinner();
  search.reset();
  forecast();
}

function changeModel(): void {
  params.forgetEstimator();
  forecast();
}

function forecast(): void {
  const { source } = data;
  if (source === null) return;
  const job: ForecastJob = {
    kind: "forecast",
    source,
    model: models.model,
    horizon: numberOrText("horizon"),
    coverage: Number(field("coverage").value) || undefined,
    overrides: params.overrides,
  };
  // A click on Search may be what ended the typing of this horizon, so it cannot wait for the fit.
  if (typeof job.horizon === "number")
    search.allow({ kind: "search", source, horizon: job.horizon });
  clearFailure(byId("failure"));
  showStatus("Fitting…", { isBusy: true });
  background.start(job, {
    columns: (names) => data.offerColumns(names),
    savedModel: () => document.body.classList.add("saved-model"),
    forecast: (view) => succeed(job, view),
    failure: fail,
  });
}

function succeed({ source, model }: ForecastJob, view: ForecastView): void {
  const horizon = view.rows.length;
  document.body.classList.add("has-result");
  chart.draw(view);
  showResults(view, { isWinner: typeof model !== "string" });
  data.showColumnsUsed(view);
  params.offer(view.params);
  search.allow({ kind: "search", source, horizon });
  field<HTMLInputElement>("horizon").placeholder = String(horizon);
  const past = countOf(view.past.values.length, "row");
  showStatus(`${countOf(horizon, "step")} ahead, from ${past}`, { isBusy: false });
}

function fail(failure: Failure): void {
  document.body.classList.remove("has-result");
  showStatus("", { isBusy: false });
  showFailure(byId("failure"), failure);
}

/** While a fit runs, the last results are dimmed and cannot be downloaded. */
function showStatus(text: string, { isBusy }: { readonly isBusy: boolean }): void {
  byId("status").textContent = text;
  document.body.classList.toggle("fitting", isBusy);
  byId("downloads").inert = isBusy;
}
