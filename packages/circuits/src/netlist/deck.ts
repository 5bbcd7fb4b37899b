// Gathers a netlist and what it includes into definitions: subcircuits, parameters, functions and models.
import { SplinewireError } from "@splinewire/signal";
import { capitalized, quoted } from "@splinewire/signal-io/internal";
import { fieldsOf } from "./fields.ts";
import { type Inclusion, inclusionIn, MAX_INCLUDES } from "./includes.ts";
import { MAX_BYTES, refuse, refuseSize, type Statement, statementsOf } from "./lines.ts";
import { isNumeral } from "./numbers.ts";

export const MAX_NESTING = 32;
export const ROOM_TEMPERATURE = 27;

/** The netlist's top level, or a subcircuit. Maps are by name, in lower case. */
export interface Block {
  readonly name: string;
  readonly place: string;
  readonly parent?: Block;
  readonly pins: readonly string[];
  /** Its parts, and the lines of `.if`. */
  readonly statements: Statement[];
  readonly parameters: Map<string, string>;
  readonly functions: Map<string, { readonly names: readonly string[]; readonly body: string }>;
  readonly models: Map<string, string>;
  readonly subcircuits: Map<string, Block>;
}

export interface Deck {
  readonly top: Block;
  readonly globals: ReadonlySet<string>;
  /** The parameters that `.step` varies. One with no `.param` has its first value. */
  readonly steps: ReadonlySet<string>;
  /** In °C. */
  readonly temperature: number;
  readonly warnings: readonly string[];
}

/** Analyses, and what only steers or reports them. */
const PASSED_OVER =
  /^(ac|dc|tran|op|noise|pz|tf|sp|pss|sens|disto|four|fft|fra|net|meas(ure)?|print|plot|probe|save|saveall|watch|width|ic|nodeset|title|backanno|csparam|wave|loadbias|savebias|mc|wcase|endl|endc|end|aliases|endaliases|keepnode)$/;

export const blockOf = (
  name: string,
  place: string,
  pins: readonly string[] = [],
  parent?: Block,
): Block => ({
  name,
  place,
  parent,
  pins,
  statements: [],
  parameters: new Map(),
  functions: new Map(),
  models: new Map(),
  subcircuits: new Map(),
});

/** A definition is seen from where it stands, and from the subcircuits inside that. */
export function definitionIn<T>(
  block: Block | undefined,
  find: (block: Block) => T | undefined,
): T | undefined {
  return block && (find(block) ?? definitionIn(block.parent, find));
}

/** The statements of one section, or with none named, those outside every section. */
function sectionOf(statements: readonly Statement[], wanted: string | undefined): Statement[] {
  const hasSections = statements.some(({ text }) => /^\.endl\b/i.test(text));
  let current: string | undefined;
  return statements.filter(({ text }) => {
    const [, name] = (hasSections && /^\.lib\s+([^\s./\\"']+)$/i.exec(text)) || [];
    if (name) current = name.toLowerCase();
    else if (/^\.endl\b/i.test(text)) current = undefined;
    else return current === wanted;
    return false;
  });
}

/** SPICE ignores the first line. Where that is plainly one of the parts, its writer did not know. */
function isPart({ text }: Statement, others: readonly Statement[]): boolean {
  const [name = "", ...words] = text.toLowerCase().split(/\s+/);
  const known = new Set([
    "0",
    "gnd",
    ...others.flatMap((other) => other.text.toLowerCase().split(/\s+/).slice(1)),
  ]);
  const hasValue = words
    .slice(2)
    .some((word) => isNumeral(word) || /^(\{|ac$|sine?\(|pulse\(|pwl\()/.test(word));
  return /^[rlcvi]/.test(name) && hasValue && words.slice(0, 2).every((node) => known.has(node));
}

export function readDeck(
  source: string | Uint8Array,
  include?: (path: string) => Uint8Array | undefined,
): Deck {
  const top = blockOf("", "");
  const globals = new Set<string>();
  const warnings: string[] = [];
  const steps = new Map<string, string>();
  const total = { files: 0, bytes: 0 };
  let block = top;
  let conditions = 0;
  let temperature = ROOM_TEMPERATURE;

  function includeFile(
    { name, paths, section, isLibrary }: Inclusion,
    place: string,
    trail: readonly string[],
  ): void {
    let cause: string | undefined;
    for (const path of paths) {
      let bytes: Uint8Array | undefined;
      try {
        bytes = include?.(path);
      } catch (error) {
        if (!(error instanceof SplinewireError)) throw error;
        cause ??= error.message;
      }
      if (!bytes) continue;
      total.bytes += bytes.length;
      if (trail.includes(`${path} ${section}`))
        refuse(`${capitalized(place)} includes ${name}, which includes itself.`);
      if (++total.files > MAX_INCLUDES || total.bytes > 4 * MAX_BYTES || trail.length >= MAX_NESTING)
        refuseSize(
          `The netlist includes more than ${MAX_INCLUDES} files or 64 MiB, or nests them over ${MAX_NESTING} deep.`,
        );
      const statements = sectionOf(statementsOf(bytes, path.split("/").at(-1)).statements, section);
      if (section && statements.length === 0)
        refuse(`${capitalized(place)} names the section ${quoted(section)}, which ${name} does not have.`);
      read(statements, path, [...trail, `${path} ${section}`], isLibrary && !section);
      return;
    }
    warnings.push(
      `${capitalized(place)} includes ${name}, which is left out. ${cause ?? "It was not found."}`,
    );
  }

  function define(command: string, statement: Statement): void {
    const { text, place } = statement;
    const { words, named } = fieldsOf(text);
    const [, name = "", ...rest] = words;
    const problem = (cause: string): never => refuse(`${capitalized(place)} has ${quoted(text)}, ${cause}.`);
    if (conditions > 0 && /^(params?|func|subckt)$/.test(command))
      problem("and only parts may stand inside .if");
    if (command === "subckt") {
      const inner = blockOf(
        name || problem("which needs a name"),
        place,
        rest.flatMap((pin) => pin.toLowerCase().match(/[^\s(),]+/g) ?? []),
        block,
      );
      if (definitionDepth(inner) > MAX_NESTING) refuseSize(`Subcircuits nest more than ${MAX_NESTING} deep.`);
      // SPICE keeps the first of two definitions.
      if (!block.subcircuits.has(name.toLowerCase())) block.subcircuits.set(name.toLowerCase(), inner);
      block = inner;
      for (const [key, value] of named) block.parameters.set(key, value);
    } else if (command === "ends") block = block.parent ?? problem("with no .subckt before it");
    else if (command === "func" || /^\.params?\s+\w+\(/i.test(text)) {
      const [, own, names, body] =
        /^\S+\s+(\w+)\s*\(([^)]*)\)\s*=?(.+)/.exec(text) ??
        problem("which is not .func NAME(A, B) {EXPRESSION}");
      block.functions.set(own.toLowerCase(), {
        names: names.toLowerCase().match(/\w+/g) ?? [],
        body: body.trim(),
      });
    } else if (/^params?$/.test(command)) {
      // LTspice needs no equals sign.
      if (named.size === 0)
        block.parameters.set(name.toLowerCase(), rest.join(" ") || problem("which is not .param NAME=VALUE"));
      for (const [key, value] of named) block.parameters.set(key, value);
    } else if (command === "model") block.models.set(name.toLowerCase(), text);
    else if (command === "global") for (const node of words.slice(1)) globals.add(node.toLowerCase());
    else if (command === "temp") temperature = Number.parseFloat(name || [...named.values()][0]);
    else if (command.startsWith("opt")) {
      if (named.has("temp")) temperature = Number.parseFloat(named.get("temp") as string);
      for (const key of ["rshunt", "cshunt", "gshunt", "rseries"].filter((each) => named.has(each)))
        warnings.push(
          `${capitalized(place)} sets ${key}, which is not applied. Add those parts if they matter.`,
        );
    } else if (command === "step") {
      const [, stepped, first] = /\bparam\s+(\w+)\s+(?:list\s+)?(\S+)/i.exec(text) ?? [];
      if (stepped) steps.set(stepped.toLowerCase(), first);
    } else if (!PASSED_OVER.test(command))
      warnings.push(`${capitalized(place)} has ${quoted(text)}, which is not known, and is passed over.`);
  }

  /** From a library with no section, LTspice takes only the definitions. */
  function read(
    statements: readonly Statement[],
    path: string,
    trail: readonly string[],
    onlyDefinitions = false,
  ): void {
    const outer = block;
    for (const statement of statements) {
      const command = /^\.(\w*)/.exec(statement.text)?.[1].toLowerCase();
      const inclusion = inclusionIn(statement, path);
      conditions += command === "if" ? 1 : command === "endif" ? -1 : 0;
      if (inclusion) includeFile(inclusion, statement.place, trail);
      else if (command !== undefined && !/^(if|elseif|else|endif)$/.test(command)) define(command, statement);
      else if (!onlyDefinitions || block !== outer) block.statements.push(statement);
    }
    if (block !== outer && block.parent)
      refuse(`The subcircuit ${block.name} on ${block.place} has no .ends.`);
  }

  const { title, statements } = statementsOf(source);
  if (title && isPart(title, statements)) {
    warnings.push(
      `Line 1 is read as a part, though SPICE would take it for the title. Put a title above it.`,
    );
    statements.unshift(title);
  }
  read(sectionOf(statements, undefined), "", []);
  for (const [name, first] of steps) if (!top.parameters.has(name)) top.parameters.set(name, first);
  return { top, globals, temperature, warnings, steps: new Set(steps.keys()) };
}

const definitionDepth = ({ parent }: Block): number => (parent ? 1 + definitionDepth(parent) : 0);
