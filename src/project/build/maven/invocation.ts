/** What a plain `mvn` would know before it reads a pom: the files in .mvn, the user's settings, and the machine. */

import { delimiter, dirname, join, resolve } from 'node:path';
import { environmentVariable, exists, homeFolder, realPathOf, textOf } from '../../machine.js';
import { once } from '../../../source/once.js';
import type { SourceSet } from '../../../source/source-set.js';
import { folderAbove } from '../module-build.js';

export const CONFIG = join('.mvn', 'maven.config');
const JVM_CONFIG = join('.mvn', 'jvm.config');
const OS_NAMES: Readonly<Record<string, string>> = { linux: 'Linux', darwin: 'Mac OS X', win32: 'Windows' };
/** The JDK that is assumed on a machine without one. */
const USUAL_JDK = '17';

function javaHome(): string | undefined {
  const program = process.platform === 'win32' ? 'java.exe' : 'java';
  const onPath = (): string | undefined =>
    environmentVariable('PATH')
      ?.split(delimiter)
      .map((folder) => join(folder, program))
      .find((path) => exists(path));
  const declared = environmentVariable('JAVA_HOME');
  if (declared) return declared;
  const java = onPath();
  return java && dirname(dirname(realPathOf(java)));
}

function jdkVersion(): string {
  const home = javaHome();
  return /^JAVA_VERSION="(.+)"/m.exec((home && textOf(join(home, 'release'))) ?? '')?.[1] ?? USUAL_JDK;
}

function architecture(): string {
  if (process.arch === 'x64') return process.platform === 'darwin' ? 'x86_64' : 'amd64';
  return process.arch === 'arm64' ? 'aarch64' : process.arch;
}

/** The values of an option that is written `-Dvalue`, `-D value` or `--define=value`. */
function valuesOf(commandLine: string, short: string, long: string): string[] {
  const words = commandLine.replace(/^\s*#.*/gm, '').match(/(?:"[^"]*"|[^\s"])+/g) ?? [];
  return words.flatMap((quoted, index) => {
    const word = quoted.replaceAll('"', '');
    if (word === short || word === long) return words[index + 1]?.replaceAll('"', '') ?? [];
    const prefix = [short, `${long}=`].find((form) => word.startsWith(form));
    return prefix ? word.slice(prefix.length) : [];
  });
}

export function definitionsIn(commandLine: string): Map<string, string> {
  return new Map(
    valuesOf(commandLine, '-D', '--define').map((definition) => {
      const [name = '', ...value] = definition.split('=');
      return [name, value.length > 0 ? value.join('=') : 'true'];
    }),
  );
}

export class Invocation {
  /** Those of maven.config. They win over a pom's. */
  readonly userProperties: ReadonlyMap<string, string>;
  /** Those of jvm.config. A pom's own win over them in its `${…}`, but not as a plugin's parameters. */
  readonly #systemProperties: ReadonlyMap<string, string>;
  readonly #profiles: readonly string[];
  readonly #options = definitionsIn(environmentVariable('MAVEN_OPTS') ?? '');
  readonly #jdk = once(jdkVersion);
  readonly #settings = once(
    () => textOf(join(homeFolder(), '.m2', 'settings.xml'))?.replace(/<!--[^]*?-->/g, '') ?? '',
  );

  /** `top` is the folder that holds .mvn. */
  constructor(
    readonly top: string,
    config: string,
    jvmConfig: string,
  ) {
    this.userProperties = definitionsIn(config);
    this.#systemProperties = definitionsIn(jvmConfig);
    this.#profiles = valuesOf(config, '-P', '--activate-profiles').flatMap((list) => list.split(','));
  }

  /** The file in .mvn that defines a property. */
  pathOfProperty(name: string): string | undefined {
    if (this.userProperties.has(name)) return join(this.top, CONFIG);
    return this.#systemProperties.has(name) ? join(this.top, JVM_CONFIG) : undefined;
  }

  get localRepository(): string {
    const inSettings = (): string | undefined => /<localRepository>([^<]+)</.exec(this.#settings())?.[1]?.trim();
    const given = this.property('maven.repo.local') ?? inSettings() ?? join(homeFolder(), '.m2', 'repository');
    return resolve(
      this.top,
      given.replace(/\$\{([^}]+)\}/g, (whole, name: string) => this.property(name) ?? whole),
    );
  }

  /** Whether the profile is switched on or off by its id; undefined if it is not named. */
  switches(id: string): boolean | undefined {
    if (this.#profiles.includes(`!${id}`) || this.#profiles.includes(`-${id}`)) return false;
    const isNamed = ['', '+', '?'].some((prefix) => this.#profiles.includes(prefix + id));
    return isNamed || this.#settings().includes(`<activeProfile>${id}<`) || undefined;
  }

  /** A user or system property. */
  property(name: string): string | undefined {
    const defined = this.userProperties.get(name) ?? this.#options.get(name) ?? this.#systemProperties.get(name);
    if (defined !== undefined) return defined;
    if (name.startsWith('env.')) return environmentVariable(name.slice('env.'.length));
    switch (name) {
      case 'java.version':
        return this.#jdk();
      case 'java.home':
        return javaHome();
      case 'user.home':
        return homeFolder();
      case 'os.name':
        return OS_NAMES[process.platform] ?? process.platform;
      case 'os.arch':
        return architecture();
      case 'maven.multiModuleProjectDirectory':
      case 'session.rootDirectory':
      case 'project.rootDirectory':
        return this.top;
      default:
        return undefined;
    }
  }
}

/** Finds the .mvn folder that holds for a folder. */
export class Invocations {
  readonly #byFolder = new Map<string, Invocation>();

  constructor(private readonly sources: SourceSet) {}

  around(folder: string): Invocation {
    let invocation = this.#byFolder.get(folder);
    if (!invocation) {
      const config = this.sources.text(join(folder, CONFIG));
      const jvmConfig = this.sources.text(join(folder, JVM_CONFIG));
      const isTop = (config ?? jvmConfig) !== undefined || exists(join(folder, '.mvn'));
      const above = isTop ? undefined : folderAbove(folder, this.sources);
      const top = isTop ? folder : this.sources.root;
      invocation = above ? this.around(above) : new Invocation(top, config ?? '', jvmConfig ?? '');
      this.#byFolder.set(folder, invocation);
    }
    return invocation;
  }
}
