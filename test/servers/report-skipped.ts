import { lacksChromium, lacksPostgres, lacksRedis } from "./programs.js";

/** Says, after all the tests, which of them could not run here. */
export function teardown() {
  if (lacksRedis) {
    console.warn(
      "Skipped the tests of BullMQ and of foresail worker, since redis-server is not installed.\n" +
        "To run them on Debian or Ubuntu: sudo apt-get install redis-server",
    );
  }
  if (lacksPostgres) {
    console.warn(
      "Skipped the tests of studies in PostgreSQL, since its initdb is not installed.\n" +
        "To run them on Debian or Ubuntu: sudo apt-get install postgresql",
    );
  }
  if (lacksChromium) {
    console.warn(
      "Skipped the tests in a browser, since chromium is not installed.\n" +
        "To run them on Debian: sudo apt-get install chromium",
    );
  }
}
