# Rscript stl.R > stl.json, with R 4 and forecast 8.20. Parts are kept at every fifth row.
# Robust fits are of odd lengths: with an even one, R can miss the median. See stl_robust.py.
suppressMessages(library(forecast))

kept <- function(part) as.numeric(part)[seq(1, length(part), by = 5)]
series <- list(
  air = AirPassengers, gas = window(UKgas, end = c(1986, 3)), deaths = window(mdeaths, end = c(1976, 1)),
  lynx = ts(lynx[1:113], frequency = 7), load = msts(taylor[seq(1, 1201, by = 2)], c(24, 168))
)

by_stl <- function(name, seasonalWindow, trendWindow = NULL, robust = FALSE) {
  y <- series[[name]]
  parts <- stl(y, s.window = seasonalWindow, t.window = trendWindow, robust = robust)$time.series
  list(
    series = name, seasons = I(frequency(y)), seasonalWindow = seasonalWindow, trendWindow = trendWindow,
    robust = robust, trend = kept(parts[, "trend"]), seasonals = list(kept(parts[, "seasonal"]))
  )
}
by_mstl <- function(robust) {
  parts <- mstl(series$load, robust = robust)
  list(
    series = "load", seasons = c(24, 168), seasonalWindow = NULL, trendWindow = NULL, robust = robust,
    trend = kept(parts[, "Trend"]), seasonals = list(kept(parts[, "Seasonal24"]), kept(parts[, "Seasonal168"]))
  )
}
by_stlf <- function(name) {
  made <- stlf(series[[name]], h = 30, method = "naive", level = 90)
  lapply(list(values = made$mean, lower = made$lower, upper = made$upper), as.numeric)
}

cat(jsonlite::toJSON(list(
  series = lapply(series, as.numeric),
  decompositions = list(
    by_stl("air", 11), by_stl("air", "periodic"), by_stl("air", 7, 201),
    by_stl("gas", 7, robust = TRUE), by_stl("gas", 21, 9), by_stl("gas", "periodic", robust = TRUE),
    by_stl("deaths", 11), by_stl("lynx", 3), by_stl("lynx", 35, 41, robust = TRUE), by_mstl(FALSE), by_mstl(TRUE)
  ),
  strengths = lapply(series[1:4], function(y) list(season = frequency(y), strength = forecast:::seas.heuristic(y))),
  stlf = list(air = by_stlf("air"), load = by_stlf("load"))
), digits = I(11), auto_unbox = TRUE, null = "null"), "\n")
