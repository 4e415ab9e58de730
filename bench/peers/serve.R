# R's side of the protocol in ../src/contenders/protocol.ts.

peak_megabytes <- function() {
  if (!file.exists("/proc/self/status")) return(NA)
  line <- grep("^VmHWM", readLines("/proc/self/status"), value = TRUE)
  as.numeric(gsub("\\D", "", line)) / 1024
}

# `prepare` turns a task into the function that is timed.
serve <- function(package, prepare) {
  loadNamespace("jsonlite")
  if ("--describe" %in% commandArgs(trailingOnly = TRUE)) {
    cat(sprintf("%s %s, R %s\n", package, packageVersion(package), getRversion()))
    return(invisible())
  }
  request <- jsonlite::fromJSON(readLines(file("stdin"), warn = FALSE))
  work <- prepare(request$task)
  now <- function() as.numeric(Sys.time())
  seconds <- numeric()
  run <- function() {
    start <- now()
    result <- work()
    seconds <<- c(seconds, now() - start)
    result
  }

  values <- as.numeric(run())
  if (seconds[1] <= request$repeats$unlessSeconds) {
    end <- now() + request$repeats$forSeconds
    repeat {
      run()
      if (now() >= end) break
    }
  }
  reply <- list(seconds = seconds, values = values, megabytes = jsonlite::unbox(peak_megabytes()))
  cat(jsonlite::toJSON(reply, digits = NA, na = "null"))
}
