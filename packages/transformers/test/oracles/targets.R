# Writes targets.json from R's forecast package: Rscript targets.R
suppressMessages(library(forecast))
y <- AirPassengers
horizon <- 26
bounded <- function(f) list(values = c(f$mean), lower = c(f$lower), upper = c(f$upper))
gappy <- replace(c(y), c(1, 30, 31, 100), NA)
row <- seq_along(y)
trend <- function(degree) {
  unname(predict(lm(gappy ~ poly(row, degree)), data.frame(row = length(y) + 1:horizon)))
}
# The weights of past errors in a forecast, for a model that is nothing but differences.
spread <- function(ar) sqrt(cumsum(c(1, ARMAtoMA(ar = ar, lag.max = horizon - 1))^2))

jsonlite::write_json(list(
  version = format(packageVersion("forecast")),
  y = c(y),
  boxCox = lapply(c(-0.5, 0, 0.3, 2), function(lambda) list(
    lambda = lambda,
    first = c(BoxCox(y, lambda))[1:6],
    inverse = c(InvBoxCox(c(-0.25, 0, 1.5), lambda)),
    walk = bounded(rwf(y, h = horizon, level = 80, lambda = lambda))
  )),
  guerrero = BoxCox.lambda(y),
  guerreroFromMay = BoxCox.lambda(window(y, start = c(1949, 5))),
  guerreroInPairs = BoxCox.lambda(c(y)),
  likelihood = optimize(function(lambda) {
    length(y) / 2 * log(var(c(BoxCox(y, lambda)))) - (lambda - 1) * sum(log(y))
  }, c(-2, 2), tol = 1e-9)$minimum,
  naive = bounded(naive(y, h = horizon, level = 80)),
  seasonalNaiveOfLogs = bounded(snaive(y, h = horizon, level = 80, lambda = 0)),
  secondDifferences = diff(c(y), lag = 12, differences = 2)[1:6],
  twiceSummed = c(forecast(Arima(y, order = c(0, 2, 0)), h = horizon)$mean),
  twiceSummedSpread = spread(c(2, -1)),
  trends = lapply(1:3, trend)
), "targets.json", auto_unbox = TRUE, digits = I(12))
