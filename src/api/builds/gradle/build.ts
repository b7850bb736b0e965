import { once } from '../../../source/once.js';
import type { ProjectFile } from '../../project.js';
import { type Coordinates, nameOf } from '../coordinates.js';
import type { Declaration } from '../declaration.js';
import { Catalog, type ParsedCatalog } from './catalog.js';
import { type Build, entryFor, type ScriptDeclaration, ScriptReader } from './declarations.js';
import type { GradleScript } from './script.js';
import { type Variable, Variables } from './variables.js';

export interface GradleFiles {
  readonly scripts: GradleScript[];
  readonly properties: ProjectFile[];
  readonly catalogs: (readonly [ProjectFile, ParsedCatalog])[];
  /** The other sources of the build's own plugins. */
  readonly pluginSources: ProjectFile[];
}

/** The scripts, properties and catalogs under one settings file. */
export class GradleBuild implements Build {
  readonly scripts: readonly GradleScript[];
  readonly variables: Variables;
  readonly catalogs: readonly Catalog[];

  constructor({ scripts, properties, catalogs, pluginSources }: GradleFiles) {
    const code = once(() =>
      [...scripts.map((script) => script.uncommented()), ...pluginSources.map(({ text }) => text)].join('\n'),
    );
    this.scripts = scripts;
    this.variables = new Variables(scripts, properties);
    this.catalogs = catalogs.map(([file, parsed]) => new Catalog(file, parsed, code));
  }

  readonly #entries = once(() => new Map(this.variables.all.map((variable) => [variable, entryFor(variable, this)])));

  readonly inScripts = once((): ScriptDeclaration[] =>
    this.scripts.flatMap((script) => new ScriptReader(script, this).declarations()),
  );

  declarations(): Declaration[] {
    const variables = [...this.#entries().values()].filter((entry) => entry !== undefined);
    return [...this.inScripts(), ...variables, ...this.catalogs.flatMap((catalog) => catalog.entries())];
  }

  entryOf(variable: Variable | undefined): Declaration | undefined {
    return variable && this.#entries().get(variable);
  }

  /** A constraint sets the version of a dependency. A plugin's may stand wherever else it is named. */
  managerOf(kind: Declaration['kind'], name: Coordinates, from: GradleScript): Declaration | undefined {
    const managers = this.inScripts().filter(
      (other) =>
        other.kind === kind &&
        (kind === 'plugin' || other.role === 'managed') &&
        other.spelling.version &&
        nameOf(other) === nameOf(name),
    );
    return (
      managers.find(({ script }) => script === from) ?? managers.find(({ role }) => role === 'managed') ?? managers[0]
    );
  }
}
