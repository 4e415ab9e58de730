# Rscript baselines.R > baselines.json, with R 4 and forecast 8.20.
suppressMessages(library(forecast))

y <- window(USAccDeaths, end = c(1976, 5))
h <- 26
recorded <- function(made) {
  lapply(list(values = made$mean, lower = made$lower, upper = made$upper, fitted = made$fitted), as.numeric)
}

# A moving average that is fed back is an autoregression with equal coefficients.
moving_average <- function(season, window) {
  ar <- rep(c(rep(0, season - 1), 1 / window), window)
  fitted <- sapply(seq_along(y), function(t) {
    earlier <- t - season * seq(window)
    mean(y[earlier[earlier > 0]])
  })
  values <- stats::filter(rep(0, h), ar, "recursive", init = rev(tail(as.numeric(y), length(ar))))
  psi <- c(1, ARMAtoMA(ar = ar, lag.max = h - 1))
  reach <- qnorm(0.95) * sqrt(mean((y - fitted)^2, na.rm = TRUE) * cumsum(psi^2))
  recorded(list(mean = values, lower = values - reach, upper = values + reach, fitted = fitted))
}

set.seed(1)
demand <- rbinom(60, 1, 0.3) * (1 + rpois(60, 3))
by_croston <- function(alpha) {
  made <- croston(demand, h = 1, alpha = alpha)
  list(alpha = alpha, value = as.numeric(made$mean), fitted = as.numeric(made$fitted))
}
smoothed <- function(x, constant) tail(as.numeric(stats::filter(constant * x[-1], 1 - constant, "recursive", init = x[1])), 1)
first <- which(demand > 0)[1]

cat(jsonlite::toJSON(list(
  y = as.numeric(y),
  forecasts = list(
    Naive = recorded(naive(y, h, level = 90)),
    SeasonalNaive = recorded(snaive(y, h, level = 90)),
    Drift = recorded(rwf(y, h, drift = TRUE, level = 90)),
    Mean = recorded(meanf(y, h, level = 90)),
    MovingAverage = moving_average(1, 5),
    SeasonalMovingAverage = moving_average(12, 2)
  ),
  means = lapply(c(2, 3, 4, 5, 40), function(n) list(length = n, upper = as.numeric(meanf(y[1:n], 1, level = 99.9)$upper))),
  demand = demand,
  croston = lapply(c(0.1, 0.35), by_croston),
  # The papers' formulas with alpha 0.2 and beta 0.05.
  sba = (1 - 0.05 / 2) * smoothed(demand[demand > 0], 0.2) / smoothed(diff(c(0, which(demand > 0))), 0.05),
  tsb = smoothed(demand[demand > 0], 0.2) * smoothed(c(1 / first, demand[-(1:first)] > 0), 0.05)
), digits = I(12), auto_unbox = TRUE, na = "null"), "\n")
