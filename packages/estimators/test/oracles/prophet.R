# Writes prophet.json: fits of R's prophet 1.0 to the series of prophet-series.ts.
# Run it from this folder: Rscript prophet.R
suppressMessages(library(prophet))

TRAINING <- 800
HORIZON <- 60
row <- seq(0, TRAINING + HORIZON - 1)
ds <- as.Date("2018-01-01") + row
holidays <- data.frame(
  holiday = c("fair", "fair", "fair", "sale", "sale", "sale"),
  ds = as.Date(c("2018-03-20", "2019-03-25", "2020-03-22", "2018-04-10", "2019-04-12", "2020-04-15")),
  lower_window = c(-1, -1, -1, 0, 0, 0),
  upper_window = c(2, 2, 1, 0, 0, 0),
  prior_scale = c(10, 10, 10, 0.01, 0.01, 0.01)
)
fair <- ds %in% holidays$ds[1:3]
summer <- row %% 365 >= 80 & row %% 365 < 260
price <- 10 + 3 * cos(row / 5) + sin(row^2 + 1)
promo <- as.numeric(row %% 11 == 0)
trend <- 100 + 0.1 * row - 0.25 * pmax(0, row - 300) + 0.3 * pmax(0, row - 550)
y <- trend * (1 + 0.1 * sin(2 * pi * row / 365.25) + 0.05 * promo) + ifelse(summer, 3, 1) * (row %% 7) -
  price + 20 * fair + 10 * c(FALSE, head(fair, -1)) + 15 * (ds %in% holidays$ds[4:6]) + 3 * sin(row^2)
y[row < 3 | row %% 50 == 20] <- NA
series <- data.frame(ds, y, summer, price, promo)

# Prophet's optimiser stalls at the kinks of |delta|. This carries on from its estimate, on its own
# features, with each delta split into a rise and a fall so that the objective is smooth.
polish <- function(m) {
  features <- prophet:::make_all_seasonality_features(m, m$history)
  x <- as.matrix(features$seasonal.features)
  additive <- features$component.cols$additive_terms
  scales <- features$prior.scales
  t <- m$history$t
  capacity <- m$history$cap_scaled
  hinges <- pmax(outer(t, m$changepoints.t, "-"), 0)
  count <- ncol(hinges)
  rises <- 3 + seq_len(count)
  unpack <- function(w) {
    list(k = w[1], m = w[2], sigma_obs = exp(w[3]), delta = w[rises] - w[rises + count], beta = w[-(1:(3 + 2 * count))])
  }
  evaluate <- function(w) {
    p <- unpack(w)
    bends <- drop(hinges %*% p$delta)
    if (m$growth == "logistic") {
      g <- capacity * plogis(p$k * (t - p$m) + bends)
      by_trend <- g * (1 - g / capacity) * cbind(t - p$m, -p$k, hinges)
    } else {
      bending <- m$growth == "linear"
      g <- p$m + bending * (p$k * t + bends)
      by_trend <- cbind(bending * t, 1, bending * hinges)
    }
    factor <- 1 + drop(x %*% (p$beta * (1 - additive)))
    r <- m$history$y_scaled - g * factor - drop(x %*% (p$beta * additive))
    variance <- p$sigma_obs^2
    trend <- -drop(crossprod(by_trend, r * factor)) / variance
    beta <- -ifelse(additive == 1, crossprod(x, r), crossprod(x, r * g)) / variance
    penalty <- 1 / m$changepoint.prior.scale
    list(
      value = length(r) * w[3] + sum(r^2) / (2 * variance) + 2 * variance + sum(w[1:2]^2) / 50 +
        penalty * sum(w[c(rises, rises + count)]) + sum(p$beta^2 / scales^2) / 2,
      gradient = c(
        trend[1:2] + w[1:2] / 25, length(r) - sum(r^2) / variance + 4 * variance,
        penalty + trend[-(1:2)], penalty - trend[-(1:2)], beta + p$beta / scales^2
      )
    )
  }
  start <- with(m$params, c(k, m, log(sigma_obs), pmax(delta, 0), pmax(-delta, 0), beta))
  best <- optim(
    start, function(w) evaluate(w)$value, function(w) evaluate(w)$gradient,
    method = "L-BFGS-B", lower = c(rep(-Inf, 3), rep(0, 2 * count), rep(-Inf, ncol(x))),
    control = list(factr = 1, maxit = 20000, lmm = 30)
  )
  polished <- unpack(best$par)
  for (name in names(polished)) m$params[[name]][] <- polished[[name]]
  list(model = m, stalled = evaluate(start)$value, objective = best$value)
}

record <- function(m, components = c(), data = series) {
  fit <- polish(fit.prophet(m, data[1:TRAINING, ]))
  m <- fit$model
  m$uncertainty.samples <- 10000
  set.seed(1)
  future <- predict(m, data[-(1:TRAINING), ])
  c(
    list(stalled = fit$stalled, objective = fit$objective, forecast = round(future$yhat, 3)),
    list(width = round((future$yhat_upper - future$yhat_lower)[c(1, HORIZON / 2, HORIZON)], 3)),
    # Multiplicative components are shares of the trend.
    list(components = lapply(setNames(components, components), function(name) {
      share <- name %in% m$component.modes$multiplicative
      round(future[[name]] * (if (share) future$trend else 1), 3)
    }))
  )
}

conditional <- prophet(weekly.seasonality = FALSE, yearly.seasonality = 3)
conditional <- add_seasonality(conditional, "summer_week", 7, 3, condition.name = "summer")
conditional <- add_seasonality(conditional, "any_week", 7, 2, prior.scale = 0.002)

mixed <- prophet(seasonality.mode = "multiplicative", holidays = holidays, yearly.seasonality = 2)
mixed <- add_regressor(mixed, "price", mode = "additive", prior.scale = 0.003)
mixed <- add_regressor(mixed, "promo", prior.scale = 0.01)

cases <- list(
  holidays = record(prophet(holidays = holidays, yearly.seasonality = 2), c("fair", "sale")),
  conditional = record(conditional, c("summer_week")),
  flat = record(prophet(growth = "flat")),
  mixed = record(mixed, c("trend", "yearly", "weekly", "holidays", "price", "promo")),
  logistic = record(
    prophet(growth = "logistic", yearly.seasonality = 2, changepoint.prior.scale = 0.5),
    data = transform(series, cap = 200 + 0.05 * row, floor = 20)
  ),
  stated = record(
    prophet(changepoints = as.Date(c("2018-10-28", "2019-07-05")), yearly.seasonality = 2)
  )
)
jsonlite::write_json(cases, "prophet.json", digits = 6, auto_unbox = TRUE)
