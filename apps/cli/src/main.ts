type Program = typeof import("./program.ts");

/** These do a job and end, so their start-up counts. The build gives each a script with all the code that it needs. */
export const BUNDLED_COMMANDS: readonly string[] = ["convert", "delay", "resample", "run", "warp", "wavelet"];

export async function main(args: readonly string[]): Promise<void> {
  const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);
  const { runProgram }: Program = BUNDLED_COMMANDS.includes(args[0])
    ? require(`./${args[0]}.cjs`)
    : await import("./program.ts");
  await runProgram(args);
}
