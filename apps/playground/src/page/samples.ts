export interface Sample {
  readonly title: string;
  readonly fileName: string;
  readonly target: string;
  readonly credit: string;
  /** Samples are modules, since the page's policy lets it fetch nothing. */
  readonly load: () => Promise<{ readonly default: string }>;
}

export const SAMPLE_FOLDER = "node_modules/vega-datasets/data";

// By path, since the package does not export its files.
export const SAMPLES: readonly Sample[] = [
  {
    title: "Seattle weather, daily",
    fileName: "seattle-weather.csv",
    target: "temp_max",
    credit: "NOAA",
    load: () => import("../../node_modules/vega-datasets/data/seattle-weather.csv?raw"),
  },
  {
    title: "Carbon dioxide, monthly",
    fileName: "co2-concentration.csv",
    target: "CO2",
    credit: "the Scripps CO2 Program (CC BY 4.0)",
    load: () => import("../../node_modules/vega-datasets/data/co2-concentration.csv?raw"),
  },
  {
    title: "US employment, monthly",
    fileName: "us-employment.csv",
    target: "construction",
    credit: "the US Bureau of Labor Statistics",
    load: () => import("../../node_modules/vega-datasets/data/us-employment.csv?raw"),
  },
  {
    title: "Seattle climate, hourly",
    fileName: "seattle-weather-hourly-normals.csv",
    target: "temperature",
    credit: "NOAA",
    load: () =>
      import("../../node_modules/vega-datasets/data/seattle-weather-hourly-normals.csv?raw"),
  },
];
