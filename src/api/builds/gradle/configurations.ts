/** Which configurations a script has where a dependency is to go, and how it can name them. */

import { literalOf } from '../../../project/build/script/nodes.js';
import { BuildObstacle } from '../declaration.js';
import { isJavaConfiguration } from '../scopes.js';
import type { ScriptDeclaration } from './declarations.js';
import type { GradleScript } from './script.js';

/** The place of a new dependency. */
export interface Destination {
  readonly script: GradleScript;
  /** The plugins that the script applies. */
  readonly plugins: readonly ScriptDeclaration[];
  /** The dependencies of the block that it goes into. */
  readonly siblings: readonly ScriptDeclaration[];
}

const MULTIPLATFORM = ['org.jetbrains.kotlin.multiplatform', 'kotlin-multiplatform'];
const WITHOUT_JAVA = ['base', 'distribution', 'eclipse', 'idea', 'maven-publish', 'signing'];
/** The calls by which a script can get plugins that it does not name. */
const APPLYING = ['allprojects', 'subprojects', 'configure', 'project', 'beforeProject', 'apply'];

function calls(script: GradleScript, names: readonly string[]): boolean {
  return script.nodes().some((node) => node.kind === 'call' && names.includes(node.name));
}

/** Throws a `BuildObstacle` where the configuration is known to be missing. `scripts` are all of the build. */
export function checkConfiguration(
  configuration: string,
  { plugins, siblings }: Destination,
  scripts: readonly GradleScript[],
): void {
  if (!isJavaConfiguration(configuration) || siblings.some(({ scope }) => scope === configuration)) return;
  const path = siblings[0]?.statement.path ?? [];
  if (path.includes('suites') || path.includes('sourceSets')) {
    if (!configuration.startsWith('test')) return;
    throw new BuildObstacle(`the block of a source set or a test suite has no ${configuration}; leave out the scope`);
  }
  if (plugins.some(({ artifact }) => MULTIPLATFORM.includes(artifact))) {
    throw new BuildObstacle(
      'a Kotlin Multiplatform module has dependencies by source set; add it beside one of those, or name a configuration such as jvmTestImplementation',
    );
  }
  const lacksJava = plugins.length > 0 && plugins.every(({ artifact }) => WITHOUT_JAVA.includes(artifact));
  if (lacksJava && !scripts.some((script) => calls(script, APPLYING)))
    throw new BuildObstacle(`none of this script's plugins has the configuration ${configuration}`);
}

/** Kotlin has a function only for the configurations that exist before the script runs. It takes any as a string. */
export function needsQuotes(configuration: string, { script, plugins, siblings }: Destination): boolean {
  if (!script.isKotlin) return false;
  const isQuoted = ({ statement }: ScriptDeclaration): boolean => /^(?:"|add\()/.test(script.textOf(statement.node));
  const same = siblings.find(({ scope }) => scope === configuration);
  if (same) return isQuoted(same);
  if (!isJavaConfiguration(configuration))
    return configuration.includes('-') || script.nodes().some((node) => literalOf(node) === configuration);
  if (siblings.length > 0) return siblings.every((other) => isQuoted(other) && isJavaConfiguration(other.scope ?? ''));
  return plugins.length > 0 && !plugins.some(({ statement }) => statement.path.includes('plugins'));
}
