# Times the fits that against-r.mjs asks for on standard input.
suppressMessages({
  library(forecast)
  library(jsonlite)
})

input <- file("stdin")
job <- fromJSON(readLines(input, warn = FALSE))
close(input)
y <- ts(job$y, frequency = 12)
milliseconds <- numeric(job$fits)
for (i in seq_len(job$fits)) {
  time <- system.time(model <- match.fun(job$method)(y))
  milliseconds[i] <- 1000 * (time[["user.self"]] + time[["sys.self"]])
}
cat(toJSON(list(milliseconds = milliseconds, aicc = model$aicc), auto_unbox = TRUE))
