// npm runs this for `npm pack` and for an install from a git URL; both need a build.
// pnpm runs it too, from inside that build, where it must do nothing.
import { execSync } from "node:child_process";

const runByPnpm = process.env.npm_config_user_agent?.startsWith("pnpm/") ?? false;
// `npm pack --json` owns standard output, so the build reports on standard error.
if (!runByPnpm) execSync("npm run build", { stdio: ["ignore", 2, 2] });
