// Usage: count-tests.js REPORT_DIR [FAILED_STEP...]. Adds up vitest's JSON reports.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const [folder, ...failedSteps] = process.argv.slice(2);
const reports = (existsSync(folder) ? readdirSync(folder) : []).map((name) =>
  JSON.parse(readFileSync(join(folder, name), "utf8")),
);
const sum = (count) => reports.reduce((total, report) => total + report[count], 0);

const passed = sum("numPassedTests");
// A step can fail with no failing test, as the linter does. That must not read as "0 failed".
const failed = Math.max(sum("numFailedTests"), failedSteps.length);
if (failedSteps.length > 0) console.log(`Failed steps: ${failedSteps.join("; ")}`);
if (sum("numPendingTests") > 0) console.log(`Tests left out: ${sum("numPendingTests")}`);
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
