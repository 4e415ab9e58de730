# R's side of the protocol in ../src/contenders/protocol.ts.

peak_megabytes <- function() {
  if (!file.exists("/proc/self/status")) return(NA)
  line <- grep("^VmHWM", readLines("/proc/self/status"), value = TRUE)
  as.numeric(gsub("\\D", "", line)) / 1024
}

now <- function() as.numeric(Sys.time())

timed <- function(work) {
  force(work)
  start <- now()
  result <- work()
  seconds <- now() - start
  c(lapply(result, as.numeric), list(seconds = jsonlite::unbox(seconds)))
}

run_repeatedly <- function(work, repeats) {
  first <- timed(work)
  seconds <- as.numeric(first$seconds)
  if (seconds <= repeats$unlessSeconds) {
    end <- now() + repeats$forSeconds
    repeat {
      seconds <- c(seconds, timed(work)$seconds)
      if (now() >= end) break
    }
  }
  list(seconds = seconds, values = first$values, megabytes = jsonlite::unbox(peak_megabytes()))
}

run_once <- function(task, prepare) {
  as_failure <- function(error) list(failure = jsonlite::unbox(conditionMessage(error)))
  tryCatch(timed(prepare(task)), error = as_failure)
}

# `prepare` turns a task into the function that is timed, which returns a list of `values`,
# `lower` and `upper`.
serve <- function(package, prepare) {
  loadNamespace("jsonlite")
  if ("--describe" %in% commandArgs(trailingOnly = TRUE)) {
    cat(sprintf("%s %s, R %s\n", package, packageVersion(package), getRversion()))
    return(invisible())
  }
  input <- readLines(file("stdin"), warn = FALSE)
  request <- jsonlite::fromJSON(input, simplifyDataFrame = FALSE)
  # Prophet simulates its intervals.
  set.seed(1)
  reply <- if ("tasks" %in% names(request)) {
    lapply(request$tasks, run_once, prepare)
  } else {
    run_repeatedly(prepare(request$task), request$repeats)
  }
  cat("\n", jsonlite::toJSON(reply, digits = NA, na = "null"), "\n", sep = "")
}
