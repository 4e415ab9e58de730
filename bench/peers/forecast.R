script <- sub("--file=", "", grep("^--file=", commandArgs(), value = TRUE))
source(file.path(dirname(gsub("~+~", " ", script, fixed = TRUE)), "serve.R"))

serve("forecast", function(task) {
  suppressMessages(library(forecast))
  h <- length(task$future)
  level <- 100 * task$coverage
  y <- ts(task$y, frequency = task$seasons[1])
  with_all_seasons <- msts(task$y, seasonal.periods = task$seasons)
  if (task$name == "seasonal-ets" && frequency(y) > 24) stop("ets takes no season above 24")
  predict_ahead <- switch(task$name,
    "mstl" = function() stlf(with_all_seasons, h = h, level = level),
    "ets" = function() forecast(ets(y, model = "ZZN"), h = h, level = level),
    "seasonal-ets" = function() forecast(ets(y), h = h, level = level),
    "arima" = function() forecast(auto.arima(y), h = h, level = level),
    "default" = function() forecast(y, h = h, level = level)
  )
  function() {
    ahead <- predict_ahead()
    list(values = ahead$mean, lower = ahead$lower, upper = ahead$upper)
  }
})
