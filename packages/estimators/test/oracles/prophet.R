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

# The objective at R's own estimate, from the residuals of its predictions.
objective <- function(m, fitted) {
  p <- m$params
  residuals <- (m$history$y - fitted) / m$y.scale
  scales <- prophet:::make_all_seasonality_features(m, m$history)$prior.scales
  length(residuals) * log(p$sigma_obs) + sum(residuals^2) / (2 * p$sigma_obs^2) + 2 * p$sigma_obs^2 +
    (p$k^2 + p$m^2) / 50 + sum(abs(p$delta)) / m$changepoint.prior.scale + sum(p$beta^2 / scales^2) / 2
}

record <- function(m, components = c(), data = series) {
  m <- fit.prophet(m, data[1:TRAINING, ], algorithm = "Newton")
  m$uncertainty.samples <- 0
  fitted <- predict(m, data[row < TRAINING & !is.na(y), ])$yhat
  m$uncertainty.samples <- 20000
  set.seed(1)
  future <- predict(m, data[-(1:TRAINING), ])
  c(
    list(objective = objective(m, fitted), forecast = round(future$yhat, 3)),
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
