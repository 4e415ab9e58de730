# Writes mase.json: Rscript mase.R > mase.json
suppressMessages(library(forecast))

case <- function(series, horizon) {
  training <- head(series, -horizon)
  actual <- tail(series, horizon)
  fit <- meanf(training, h = horizon)
  list(
    monthsApart = 12 / frequency(series),
    y = as.numeric(series),
    horizon = horizon,
    train = accuracy(fit, actual)["Training set", "MASE"],
    test = accuracy(fit, actual)["Test set", "MASE"],
    testAtLagOne = accuracy(fit, actual, d = 1, D = 0)["Test set", "MASE"]
  )
}

cases <- list(
  USAccDeaths = case(USAccDeaths, 12),
  presidents = case(window(presidents, end = c(1970, 4)), 8),
  airmiles = case(airmiles, 4)
)
cat(jsonlite::toJSON(cases, auto_unbox = TRUE, digits = NA, na = "null"), "\n", sep = "")
