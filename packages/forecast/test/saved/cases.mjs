// The models that have fixtures. To cover a new step or option, add a case under a new name.
import { FeatureUnion, PerSeries, Pipeline } from "@foresail/core";
import * as estimators from "@foresail/estimators";
import * as features from "@foresail/features";
import { standardPipeline } from "@foresail/forecast";
import { loadCalendar } from "@foresail/holidays";
import { Ridge, regressionEntries } from "@foresail/regression";
import * as transformers from "@foresail/transformers";
import { midrange } from "./usage.mjs";

const { Conformal, LagBased, RegressionForecaster, SeasonalNaive, Silverkite } = estimators;

const BOUNDS = { coverage: 0.8 };
const EVERYTHING = { ...BOUNDS, components: true };
const FEW_TREES = { nEstimators: 3, maxDepth: 2 };
const LINE = {
  horizon: 3,
  changepointsDict: null,
  autoregDict: null,
  weeklySeasonality: 1,
  featureSetsEnabled: false,
};

const ADDITIVE_ALGORITHMS = [
  "linear",
  "statsmodels_ols",
  "statsmodels_wls",
  "statsmodels_gls",
  "ridge",
  "lasso",
  "elastic_net",
  "lars",
  "lasso_lars",
  "sgd",
  "quantile_regression",
];
const OTHER_ALGORITHMS = { statsmodels_glm: {}, rf: FEW_TREES, gradient_boosting: FEW_TREES };

const holidayCalendar = await loadCalendar(["US"], { from: 2023, to: 2024 });

function algorithmCase(fitAlgorithm, fitAlgorithmParams, outputs) {
  return {
    name: `silverkite-${fitAlgorithm}`,
    series: "short",
    outputs,
    create: () =>
      new Silverkite({ ...LINE, fitAlgorithmDict: { fitAlgorithm, fitAlgorithmParams } }),
  };
}

function regressorCase(Regressor) {
  const params = "nEstimators" in Regressor.params ? FEW_TREES : {};
  return {
    name: `regressor-${Regressor.id}`,
    series: "short",
    create: () => new Regressor(params),
  };
}

function robustMembers() {
  const { RecursiveRegression, DirectRegression, Ensemble, RobustSmoothing, WithEffects } =
    estimators;
  const forecasters = [RecursiveRegression, DirectRegression, RobustSmoothing].map((Type) => [
    Type.id,
    new Type(),
  ]);
  const forecaster = new WithEffects({ forecaster: new Ensemble({ forecasters }) });
  return new Conformal({ forecaster, horizon: 6, season: 7, volatility: 0.5, skew: 0.5 });
}

function silverkiteWithHolidays() {
  const silverkite = new Silverkite({
    ...LINE,
    holidayCalendar,
    holidaysToModelSeparately: ["Christmas Day"],
    holidayPreNumDays: 1,
    holidayPostNumDays: 0,
    regressorCols: ["price", "offer"],
    autoregDict: { lagDict: { orders: [1] } },
  });
  return standardPipeline(silverkite, { target: "y", regressors: ["price", "offer"] });
}

function blocks() {
  const seasonalityComponentsDf = [{ name: "tow", period: 7, order: 1, seasNames: "weekly" }];
  const sales = { dates: ["2023-12-10", "2024-01-13"], labels: ["winter", "winter"] };
  return new FeatureUnion([
    ["trend", new features.Trend({ growth: "sqrt" })],
    ["waves", new features.Fourier({ period: "week", order: 1 })],
    ["calendar", new features.Calendar({ features: ["is_weekend", "dow_grouped"] })],
    ["events", new features.Events({ events: { sales, fair: { ...sales, daysAfter: 1 } } })],
    ["lags", new features.Lags({ orders: [1], groups: [[2, 3, 4]], aggFunc: midrange })],
    ["known", new features.Changepoints({ dates: ["2023-12-05"] })],
    ["uniform", new features.UniformChangepoints({ nChangepoints: 2 })],
    ["terms", new features.Formula({ terms: ["C(offer):np.log(price)", "I(price ** 2 > 40)"] })],
    [
      "seasons",
      new features.SeasonalityChangepoints({
        seasonalityComponentsDf,
        dates: { weekly: ["2023-12-20"] },
      }),
    ],
  ]);
}

function cleaners() {
  const anomalyDf = [{ start_time: "2024-01-13", end_time: "2024-01-14" }];
  return new Pipeline([
    ["anomaly", new transformers.AnomalyTransformer({ anomalyInfo: { valueCol: "y", anomalyDf } })],
    ["zscore", new transformers.ZscoreOutlierTransformer({ zCutoff: 3, useFitBaseline: true })],
    [
      "outlier",
      new transformers.OutlierTransformer({
        method: "tukey",
        useFitBaseline: true,
        params: { lagOrders: [-1], tukeyCutoff: 1 },
      }),
    ],
    ["null", new transformers.NullTransformer()],
    ["normalize", new transformers.NormalizeTransformer({ normalizeAlgorithm: "RobustScaler" })],
    ["degenerate", new transformers.DropDegenerateTransformer()],
    ["dummies", new features.OneHot()],
  ]);
}

function derivedColumns() {
  const futureDf = [{ ts: "2024-01-18", price: 6 }];
  const prices = new FeatureUnion([
    [
      "hinges",
      new features.Hinges({
        column: "price",
        window: 2,
        knots: [6],
        quantiles: [0.3],
        side: "above",
      }),
    ],
    ["leads", new features.Leads({ column: "price", futureDf })],
  ]);
  return new FeatureUnion([
    ["averages", new features.ExponentialAverages({ windows: [3] })],
    ["steps", new features.CalendarSteps()],
    [
      "prices",
      new Pipeline([
        ["columns", prices],
        ["products", new features.Polynomial()],
      ]),
    ],
    [
      "days",
      new Pipeline([
        ["names", new features.Calendar({ features: ["dow_grouped"] })],
        ["dummies", new features.OneHot({ maxLevels: 2 })],
      ]),
    ],
  ]);
}

function availability() {
  const imputeParams = { method: "pad", maxGap: 1, limitArea: "inside" };
  return new Pipeline([
    ["filter", new transformers.CategoryFilter({ column: "offer", categories: ["none"] })],
    [
      "align",
      new transformers.AlignmentTransformer({
        lastTargetTimestamp: "2024-01-16",
        offsets: { price: -2 },
      }),
    ],
    ["null", new transformers.NullTransformer({ imputeAll: false, maxFrac: 1, imputeParams })],
  ]);
}

function bendingLine() {
  return new RegressionForecaster({
    features: new FeatureUnion([
      ["trend", new features.Trend()],
      [
        "bends",
        new features.DetectedChangepoints({
          potentialChangepointN: 5,
          yearlySeasonalityOrder: 0,
          regularizationStrength: 0.3,
        }),
      ],
    ]),
    regressor: new Ridge({ alpha: 0.01 }),
  });
}

function forecasterCase(name, create, outputs = BOUNDS) {
  return { name, series: "faulty", outputs, create };
}

function prophet(growth) {
  return new estimators.Prophet({
    ...growth,
    holidayCalendar,
    holidayLookupCountries: ["US"],
    nChangepoints: 3,
    regressorCols: ["price"],
    addSeasonalityDict: { fortnightly: { period: 14, fourierOrder: 1, mode: "multiplicative" } },
    uncertaintySamples: 50,
  });
}

function targetTransforms() {
  return new Pipeline([
    ["log", new transformers.LogTarget({ offset: 1 })],
    ["boxCox", new transformers.BoxCoxTarget()],
    ["detrend", new transformers.DetrendTarget()],
    ["standardize", new transformers.StandardizeTarget()],
    ["difference", new transformers.DifferenceTarget({ lag: 7 })],
    ["estimator", new estimators.Mean()],
  ]);
}

function ensemble() {
  const forecasters = [
    ["drift", new estimators.Drift()],
    ["weekly", new SeasonalNaive()],
  ];
  return new estimators.Ensemble({ forecasters, combine: "weighted", horizon: 3 });
}

function zoo(data) {
  const features = [
    "Intercept",
    "TimeOffsets",
    "ExponentialMovingAverage",
    "SimpleMovingAverage",
    "PiecewiseLinear",
    "OneHotEncoding",
    "RestOfWeek",
    "DayOfWeek",
    "Month",
    "Fourier",
    "Trend",
    "Polynomial",
  ];
  const configuration = { predictionTo: { baseUnit: "Day", value: 2 }, features };
  return new estimators.Zoo({ configuration, data });
}

function pooled() {
  const forecaster = new RegressionForecaster({
    features: new features.Lags({ orders: [1, 7] }),
    simulationNum: 10,
  });
  return new estimators.Pooled({ forecaster });
}

/** The season is too long for the shorter series, which falls back. */
function perSeries() {
  return new PerSeries({
    forecaster: new SeasonalNaive({ season: 14 }),
    fallback: new estimators.Naive(),
  });
}

const PLAIN_FORECASTERS = [
  estimators.Croston,
  estimators.Drift,
  estimators.Mean,
  estimators.MovingAverage,
  estimators.Naive,
  estimators.Sba,
  estimators.SeasonalMovingAverage,
  estimators.Theta,
  estimators.Tsb,
];
const SMOOTHING_FORMS = {
  additive: { error: "additive", trend: "additive", damped: true, seasonality: "additive" },
  multiplicative: {
    error: "multiplicative",
    trend: "multiplicative",
    seasonality: "multiplicative",
  },
};

export const CASES = [
  {
    name: "standard-pipeline",
    series: "faulty",
    outputs: EVERYTHING,
    create: silverkiteWithHolidays,
  },
  { name: "feature-blocks", series: "daily", create: blocks },
  { name: "transformers", series: "faulty", create: cleaners },
  { name: "derived-columns", series: "faulty", create: derivedColumns },
  { name: "availability", series: "faulty", create: availability },
  { name: "regression-forecaster", series: "daily", outputs: EVERYTHING, create: bendingLine },
  {
    name: "silverkite-in-a-zone",
    series: "zoned",
    outputs: EVERYTHING,
    create: () => new Silverkite({ ...LINE, weeklySeasonality: false, dailySeasonality: 2 }),
  },
  {
    name: "lag-based",
    series: "daily",
    outputs: BOUNDS,
    create: () => new LagBased({ lags: [1, 2, 3], aggFunc: midrange }),
  },
  { name: "seasonal-naive", series: "daily", outputs: BOUNDS, create: () => new SeasonalNaive() },
  {
    name: "conformal",
    series: "daily",
    outputs: BOUNDS,
    create: () => new Conformal({ forecaster: new SeasonalNaive(), horizon: 3 }),
  },
  ...PLAIN_FORECASTERS.map((Type) => forecasterCase(`forecaster-${Type.id}`, () => new Type())),
  ...Object.entries(SMOOTHING_FORMS).map(([name, form]) =>
    forecasterCase(
      `smoothing-${name}`,
      () => new estimators.ExponentialSmoothing(form),
      EVERYTHING,
    ),
  ),
  forecasterCase("arima-automatic", () => new estimators.Arima(), BOUNDS),
  forecasterCase(
    "arima-with-regressors",
    () =>
      new estimators.Arima({
        p: 1,
        d: 1,
        q: 1,
        seasonalP: 1,
        seasonalD: 0,
        seasonalQ: 0,
        regressorCols: ["price", "offer"],
      }),
    EVERYTHING,
  ),
  {
    name: "automatic",
    series: "long",
    outputs: EVERYTHING,
    create: () =>
      new estimators.Automatic({ horizon: 6, holidayCalendar, regressorCols: ["price", "offer"] }),
  },
  {
    name: "automatic-of-years",
    series: "years",
    outputs: EVERYTHING,
    create: () => new estimators.Automatic({ horizon: 6, power: 0 }),
  },
  {
    name: "automatic-with-faults",
    series: "faulty",
    outputs: EVERYTHING,
    create: () => new estimators.Automatic({ horizon: 6, seasons: [3, 7] }),
  },
  forecasterCase("robust-members", robustMembers, EVERYTHING),
  forecasterCase("mstl", () => new estimators.Mstl({ seasons: [3, 7] }), EVERYTHING),
  forecasterCase("prophet-linear", () => prophet({}), EVERYTHING),
  forecasterCase(
    "prophet-logistic",
    () => prophet({ growth: "logistic", capacity: 600 }),
    EVERYTHING,
  ),
  forecasterCase("target-transforms", targetTransforms),
  forecasterCase("ensemble", ensemble, EVERYTHING),
  forecasterCase(
    "model-zoo",
    () => new estimators.ModelZoo({ horizon: 3, regressorCols: ["price", "offer"] }),
    EVERYTHING,
  ),
  { name: "zoo", series: "long", create: () => zoo({}) },
  { name: "zoo-of-a-panel", series: "daily", create: () => zoo({ groupKeys: ["shop"] }) },
  { name: "per-series", series: "daily", outputs: BOUNDS, create: perSeries },
  { name: "pooled", series: "daily", outputs: EVERYTHING, create: pooled },
  ...ADDITIVE_ALGORITHMS.map((name) => algorithmCase(name, {}, EVERYTHING)),
  ...Object.entries(OTHER_ALGORITHMS).map(([name, params]) => algorithmCase(name, params, BOUNDS)),
  ...regressionEntries.map(regressorCase),
];
