script <- sub("--file=", "", grep("^--file=", commandArgs(), value = TRUE))
source(file.path(dirname(gsub("~+~", " ", script, fixed = TRUE)), "serve.R"))

serve("prophet", function(task) {
  # These would otherwise be loaded during the first fit.
  for (package in c("rstan", "dplyr", "tidyr", "extraDistr")) loadNamespace(package)
  suppressMessages(library(prophet))
  as_time <- function(milliseconds) as.POSIXct(milliseconds / 1000, origin = "1970-01-01", tz = "GMT")
  history <- data.frame(ds = as_time(task$ts), y = task$y)
  future <- data.frame(ds = as_time(task$future))
  function() {
    ahead <- predict(prophet(history, interval.width = task$coverage), future)
    list(values = ahead$yhat, lower = ahead$yhat_lower, upper = ahead$yhat_upper)
  }
})
