# Records what R's forecast package makes of R's own data sets: Rscript arima.R
suppressMessages({
  library(forecast)
  library(jsonlite)
})

without <- function(y, rows) replace(y, rows, NA)
series <- list(
  air = AirPassengers, deaths = USAccDeaths, www = WWWusage, lynx = lynx, nile = Nile,
  presidents = presidents, gas = UKgas, nottem = nottem, residents = austres, wine = wineind,
  drivers = Seatbelts[, "drivers"], sunspots = sunspot.year,
  # The first gaps fall among the rows that start the differences.
  airWithGaps = without(AirPassengers, c(3, 8, 15, 60:75, 120, 143)),
  wwwWithGaps = without(WWWusage, c(1, 3, 40:44, 99))
)
regressors <- Seatbelts[, c("PetrolPrice", "law")]
horizon <- 14

# R stands a large variance in for the differences' flat prior. Its default of 1e6 is too small
# to be exact.
fit <- function(name, orders, constant, fixed = NULL, rows = seq_along(series[[name]])) {
  y <- ts(series[[name]][rows], frequency = frequency(series[[name]]))
  # By value, because forecast() evaluates the call's arguments again.
  do.call(Arima, list(y, orders[1:3], orders[4:6],
    xreg = if (name == "drivers") regressors[rows, ], include.constant = constant,
    fixed = fixed, transform.pars = is.null(fixed), kappa = 1e10
  ))
}

with_fixed <- function(name, orders, fixed) {
  rows <- seq_len(length(series[[name]]) - if (name == "drivers") horizon else 0)
  model <- fit(name, orders, !is.null(fixed$constant), unname(unlist(fixed)), rows)
  future <- if (name == "drivers") regressors[-rows, ]
  ahead <- forecast(model, h = horizon, level = 90, xreg = future)
  lists <- intersect(names(fixed), c("ar", "ma", "seasonalAr", "seasonalMa"))
  fixed[lists] <- lapply(fixed[lists], I)
  list(
    name = name, orders = orders, fixed = fixed, rows = length(rows), logLikelihood = model$loglik,
    aicc = model$aicc, values = c(ahead$mean), lower = c(ahead$lower), upper = c(ahead$upper)
  )
}

with_orders <- function(name, orders, constant = FALSE) {
  model <- fit(name, orders, constant)
  list(
    name = name, orders = orders, constant = constant, logLikelihood = model$loglik,
    aicc = model$aicc, variance = model$sigma2, coefficients = I(unname(coef(model)))
  )
}

automatic <- function(name) {
  y <- series[[name]]
  model <- auto.arima(y, xreg = if (name == "drivers") regressors)
  if (name == "drivers") y[] <- residuals(lm(y ~ regressors))
  seasonal_d <- if (frequency(y) > 1) nsdiffs(y) else 0
  d <- ndiffs(if (seasonal_d > 0) diff(y, frequency(y)) else y)
  list(name = name, model = as.character(model), d = d, seasonalD = seasonal_d, aicc = model$aicc)
}

partly_fixed <- fit("lynx", c(3, 0, 1, 0, 0, 0), TRUE, c(NA, 0, NA, 0.3, NA))

write_json(list(
  series = lapply(series, function(y) list(season = frequency(y), y = c(y))),
  regressors = as.list(as.data.frame(regressors)),
  fixed = list(
    with_fixed("lynx", c(2, 0, 1, 0, 0, 0), list(ar = c(1.2, -0.6), ma = -0.2, constant = 1500)),
    with_fixed("www", c(1, 1, 1, 0, 0, 0), list(ar = 0.6, ma = 0.5, constant = 1.2)),
    with_fixed("www", c(0, 1, 1, 0, 0, 0), list(ma = 1.6)),
    with_fixed("air", c(0, 1, 1, 0, 1, 1), list(ma = -0.3, seasonalMa = -0.95)),
    with_fixed("gas", c(1, 0, 1, 2, 1, 1), list(
      ar = 0.4, ma = -0.3, seasonalAr = c(0.3, 0.2), seasonalMa = -0.4, constant = 1.5
    )),
    with_fixed("presidents", c(1, 0, 0, 0, 0, 1), list(ar = 0.8, seasonalMa = 0.2, constant = 56)),
    with_fixed("wwwWithGaps", c(2, 2, 1, 0, 0, 0), list(ar = c(0.3, -0.4), ma = -0.1)),
    with_fixed("airWithGaps", c(1, 1, 1, 1, 1, 1), list(
      ar = 0.2, ma = -0.5, seasonalAr = -0.3, seasonalMa = 0.2
    )),
    with_fixed("drivers", c(1, 0, 0, 0, 1, 1), list(
      ar = 0.4, seasonalMa = -0.8, regressors = list(PetrolPrice = -5000, law = -300)
    ))
  ),
  stated = list(
    with_orders("air", c(0, 1, 1, 0, 1, 1)),
    with_orders("lynx", c(2, 0, 2, 0, 0, 0), TRUE),
    with_orders("www", c(3, 1, 0, 0, 0, 0), TRUE),
    with_orders("nottem", c(1, 0, 0, 2, 1, 0)),
    with_orders("presidents", c(3, 0, 0, 0, 0, 0), TRUE),
    with_orders("airWithGaps", c(1, 1, 0, 0, 1, 1)),
    with_orders("drivers", c(1, 0, 0, 1, 0, 0), TRUE),
    with_orders("drivers", c(0, 1, 1, 0, 1, 1))
  ),
  manyPeaks = list(
    with_orders("air", c(3, 1, 2, 1, 1, 0)),
    with_orders("deaths", c(2, 1, 2, 0, 0, 0)),
    with_orders("wine", c(2, 0, 2, 1, 0, 1), TRUE)
  ),
  partlyFixed = list(logLikelihood = partly_fixed$loglik, aicc = partly_fixed$aicc),
  automatic = lapply(setdiff(names(series), c("airWithGaps", "wwwWithGaps")), automatic)
), "arima.json", digits = I(10), auto_unbox = TRUE, na = "null")
