import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { commandLine } from "#testing/command";

const HIGHPASS = "design discretize --filter butter:2:0.5Hz:highpass --rate 48k";

test("a causal discretisation reports its error, and warns when that is large", () => {
  const cli = commandLine();
  const lowpass = "design discretize --filter rc:1:1kHz --rate 48k --latency 0";
  expect(cli.ok(lowpass)).toMatch(
    /latency +0 samples\ngain error +within 0.2 dB up to 12.\d kHz; at worst -7/,
  );
  expect(JSON.parse(cli.ok(`${lowpass} --json`))).toMatchObject({ gainErrorFrequency: 21600, warnings: [] });
  const { stdout, stderr } = cli.run(`${lowpass} --order 2 --json`);
  expect(stderr).toBe(`warning: ${JSON.parse(stdout).warnings[0]}\n`);
  expect(stderr).toContain("below the analog filter's at 12 kHz");
  expect(cli.ok(HIGHPASS)).toMatch(/\nlook-ahead +\d+ samples/);
});

test("export names the table that it leaves out, and states the others' ratios and the total delay", () => {
  const cli = commandLine();
  writeFileSync(join(cli.folder, "dc.json"), cli.ok(`${HIGHPASS} --json`));
  const { stdout, stderr } = cli.run("export cmsis dc.json --name dc --out out");
  expect(stderr).toMatch(/f32 table is left out: .* radius of 1.0002\d*, so it is unstable/);
  expect(stdout).toMatch(/Total delay .* samples\n(.*\n)*Signal to noise, q31 /);
  const { warnings, tables } = JSON.parse(cli.ok("export cmsis dc.json --name dc --out out --json"));
  expect(warnings.map((warning) => `warning: ${warning}\n`).join("")).toBe(stderr);
  expect(tables.filter(({ omitted }) => omitted).map(({ format }) => format)).toEqual(["f32", "q15"]);
});
