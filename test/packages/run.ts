import { execFile } from "node:child_process";
import { promisify } from "node:util";

/** Gives a program's output. If it fails, the error has all that it printed. */
export async function run(program: string, args: readonly string[], cwd: string) {
  // pnpm passes its own settings to scripts, and a user's shell has none of them.
  const { npm_config_user_agent, NODE_PATH, ...env } = process.env;
  try {
    return (await promisify(execFile)(program, args, { cwd, env })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}
