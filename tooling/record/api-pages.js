// Makes each package's API.md with TypeDoc, from its built declarations.
// TypeDoc needs TypeScript 6, which is why this folder has a compiler of its own.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Application, LogLevel, ReflectionKind, TSConfigReader } from "typedoc";
import { CompactTheme } from "./api-theme.js";

/** @typedef {{ name: string, folder: string, exports: Record<string, { types: string }> }} Manifest */

/** A plugin's nodes have a reference of their own, and `./internal` is outside the promise. */
const UNLISTED_ENTRIES = ["./nodes", "./internal", "./nodes/internal", "./nodal/internal"];

const OPTIONS = {
  plugin: ["typedoc-plugin-markdown"],
  logLevel: LogLevel.Error,
  skipErrorChecking: true,
  disableSources: true,
  excludeInternal: true,
  excludePrivate: true,
  readme: "none",
  groupOrder: ["Functions", "Classes", "Variables", "Interfaces", "Type Aliases", "Properties", "*"],
  sort: ["source-order"],
  router: "module",
  hidePageHeader: true,
  hideBreadcrumbs: true,
  hidePageTitle: true,
  useCodeBlocks: true,
  expandParameters: true,
  flattenOutputFiles: true,
  parametersFormat: "table",
  propertiesFormat: "table",
  typeDeclarationFormat: "table",
  tableColumnSettings: { hideInherited: true, hideModifiers: true, hideOverrides: true, hideDefaults: true },
};

/** @param {Manifest} manifest */
const entriesOf = ({ name, folder, exports }) =>
  Object.entries(exports)
    .filter(([entry]) => !UNLISTED_ENTRIES.includes(entry))
    .map(([entry, { types }]) => ({ specifier: name + entry.slice(1), file: join(folder, types) }));

/**
 * The functions, types and options of a module that do not say what they do.
 * @param {import("typedoc").DeclarationReflection} module
 * @returns {string[]}
 */
function undocumentedIn(module) {
  return (module.children ?? []).flatMap((member) => {
    if (member.kindOf(ReflectionKind.Reference)) return [];
    const isOptions = /Options?$/.test(member.name);
    const fields = isOptions || member.kindOf(ReflectionKind.Namespace) ? undocumentedIn(member) : [];
    const isDocumented = member.hasComment() || member.signatures?.every((each) => each.hasComment());
    return [
      ...(isDocumented || isOptions ? [] : [member.name]),
      ...fields.map((name) => `${member.name}.${name}`),
    ];
  });
}

/**
 * Makes links to other pages plain text, since a page stands alone in its tarball, and drops mere ornament.
 * @param {string} markdown
 */
const standalone = (markdown) =>
  markdown
    .replace(/\[([^\]\n]*)\]\([^)#]+\.md[^)]*\)/g, "$1")
    .replace(/<a id="[^"]*"><\/a> /g, "")
    .replace(/^(\*\*\*|#+ (Properties|Call Signature|Type Parameters))\n\n/gm, "")
    .replace(/^## References\n.*?(?=^#{1,2} |$(?!\n))/gms, "")
    .replaceAll("| ------ ", "| - ")
    .replace(/ +$/gm, "");

/**
 * A destructured parameter has no name, so it takes one from its type.
 * @param {import("typedoc").Reflection} parameter
 */
function nameIfDestructured(parameter) {
  if (!parameter.isParameter() || parameter.name !== "__namedParameters") return;
  const type = parameter.type?.type === "reference" ? parameter.type.name : "";
  parameter.name = /^$|Options?$|^(Pick|Omit|Partial)$/.test(type)
    ? "options"
    : type[0].toLowerCase() + type.slice(1);
}

/**
 * @param {Manifest[]} manifests
 * @returns {Promise<Map<string, { page: string, undocumented: string[] }>>} By package name.
 */
export async function apiPages(manifests) {
  const work = mkdtempSync(join(tmpdir(), "splinewire-api-"));
  try {
    const entries = manifests.flatMap(entriesOf);
    const tsconfig = join(work, "tsconfig.json");
    const files = entries.map(({ file }) => file);
    const compilerOptions = { module: "nodenext", target: "es2023", strict: true, types: [] };
    writeFileSync(tsconfig, JSON.stringify({ compilerOptions, files }));
    const app = await Application.bootstrapWithPlugins(
      /** @type {import("typedoc").TypeDocOptions} */ ({ ...OPTIONS, tsconfig, entryPoints: files }),
      [new TSConfigReader()],
    );
    app.renderer.defineTheme("compact", CompactTheme);
    app.options.setValue("theme", "compact");
    // Modules are named by their place in the list, which also names their files.
    const modules = (app.getEntryPoints() ?? []).map((entry, k) => ({ ...entry, displayName: `m${k}` }));
    const project = app.converter.convert(modules);
    for (const parameter of project.getReflectionsByKind(ReflectionKind.Parameter))
      nameIfDestructured(parameter);
    await app.outputs.writeOutput({ name: "markdown", path: join(work, "pages") }, project);

    /** @param {string} specifier */
    function sectionOf(specifier) {
      const name = `m${entries.findIndex((entry) => entry.specifier === specifier)}`;
      const module = /** @type {import("typedoc").DeclarationReflection} */ (project.getChildByName([name]));
      const spaces = module.getChildrenByKind(ReflectionKind.Namespace);
      const read = (/** @type {string} */ page) =>
        standalone(readFileSync(join(work, "pages", `${page}.md`), "utf8"));
      const text = [
        `# ${specifier}\n\n${read(name)}`,
        ...spaces.map(
          (space) => `# ${specifier}: ${space.name}\n\n${read(`${name}.Namespace.${space.name}`)}`,
        ),
      ].join("\n");
      return { text, undocumented: undocumentedIn(module) };
    }
    return new Map(
      manifests.map((manifest) => {
        const sections = entriesOf(manifest).map(({ specifier }) => sectionOf(specifier));
        const page = `<!-- Generated from the package's declarations. -->\n\n${sections.map(({ text }) => text).join("\n")}`;
        return [manifest.name, { page, undocumented: sections.flatMap(({ undocumented }) => undocumented) }];
      }),
    );
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}
