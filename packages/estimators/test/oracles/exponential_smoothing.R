# Writes exponential_smoothing.json from R's forecast package: Rscript exponential_smoothing.R
suppressMessages({
  library(forecast)
  library(jsonlite)
})
set.seed(1)

series <- list(
  AirPassengers = AirPassengers, USAccDeaths = USAccDeaths, ldeaths = ldeaths, UKgas = UKgas,
  JohnsonJohnson = JohnsonJohnson, austres = austres, Nile = Nile, WWWusage = WWWusage
)
family <- expand.grid(
  error = c("A", "M"), trend = c("N", "A", "Ad", "M", "Md"), seasonality = c("N", "A", "M"),
  stringsAsFactors = FALSE
)

fit_form <- function(y, form, ...) {
  letters <- paste0(form$error, substr(form$trend, 1, 1), form$seasonality)
  ets(y, letters, damped = nchar(form$trend) == 2, restrict = FALSE, ...)
}

# R leaves the constant out of the Gaussian log-likelihood.
constant <- function(y) length(y) / 2 * (log(length(y) / (2 * pi)) - 1)

params_of <- function(fit) {
  states <- fit$initstate
  seasonal <- rev(states[startsWith(names(states), "s")])
  c(
    as.list(fit$par[names(fit$par) %in% c("alpha", "beta", "gamma", "phi")]),
    initialLevel = states[["l"]],
    if ("b" %in% names(states)) list(initialSlope = states[["b"]]),
    if (length(seasonal) > 0) list(initialSeasonal = unname(seasonal))
  )
}

bounds_of <- function(result) {
  lapply(result[c("mean", "lower", "upper")], function(x) signif(as.numeric(x), 9))
}

# In three cases forecast() departs from the model that ets() fits and simulate() runs, so it is
# asked in a way that avoids them.
forecast_of <- function(fit, form) {
  is_damped <- nchar(form$trend) == 2
  has_formula <- form$trend %in% c("N", "A", "Ad") && (form$error == "M" || form$seasonality != "M")
  if (form$trend == "N" && form$seasonality == "A") {
    # Without a trend, gamma enters the variance one step early. A slope of 0 changes nothing else.
    fit$components[2] <- "A"
    fit$par["beta"] <- 0
    fit$states <- cbind(fit$states[, 1], 0, fit$states[, -1])
  }
  if (has_formula && is_damped && form$seasonality == "M") {
    # Here the slope is added to the level before it is damped, so damp it once beforehand.
    fit$par["beta"] <- fit$par["beta"] * fit$par["phi"]
    fit$states[, "b"] <- fit$states[, "b"] * fit$par["phi"]
  }
  result <- forecast(fit, h = 10, level = 80, npaths = 20000)
  # The points of the simulated forms add up phi + phi + phi^2 for phi + phi^2 + phi^3.
  if (!has_formula && is_damped) result$mean <- simulate(fit, 10, innov = rep(0, 10))
  c(bounds_of(result), isSimulated = !has_formula)
}

# Smoothing that is far from 0 in every component, so that each term of each formula counts.
fixed <- lapply(split(family, seq_len(nrow(family))), function(form) {
  fit <- fit_form(
    UKgas, form,
    alpha = 0.3,
    beta = if (form$trend != "N") 0.05,
    gamma = if (form$seasonality != "N") 0.4,
    phi = if (nchar(form$trend) == 2) 0.9
  )
  c(
    list(model = fit$method, params = params_of(fit), logLikelihood = fit$loglik + constant(UKgas)),
    list(lastFitted = signif(tail(as.numeric(fitted(fit)), 2), 9)),
    forecast_of(fit, form)
  )
})

fitted <- lapply(series, function(y) {
  forms <- if (frequency(y) > 1) family else family[family$seasonality == "N", ]
  fits <- lapply(split(forms, seq_len(nrow(forms))), function(form) fit_form(y, form))
  likelihoods <- lapply(fits, function(fit) round(fit$loglik + constant(y), 4))
  automatic <- ets(y)
  list(
    season = frequency(y), y = as.numeric(y),
    logLikelihoods = setNames(likelihoods, sapply(fits, function(fit) fit$method)),
    automatic = list(
      model = automatic$method, params = params_of(automatic),
      aicc = automatic$aicc - 2 * constant(y), logLikelihood = automatic$loglik + constant(y)
    )
  )
})

theta <- lapply(series, function(y) {
  result <- thetaf(y, h = 14, level = 80)
  c(
    list(alpha = unname(result$model$alpha)),
    list(lastFitted = signif(tail(as.numeric(result$fitted), 2), 9)),
    bounds_of(result)
  )
})

write_json(
  list(fixed = unname(fixed), fitted = fitted, theta = theta),
  "exponential_smoothing.json",
  digits = I(12), auto_unbox = TRUE
)
