import { BuildObstacle } from './declaration.js';

/** Each scope with its Maven scope, its Gradle configuration, and the configuration that Gradle 7 removed. */
const SCOPES = [
  ['compile', 'compile', 'implementation', 'compile'],
  ['provided', 'provided', 'compileOnly', 'compileOnly'],
  ['runtime', 'runtime', 'runtimeOnly', 'runtime'],
  ['test', 'test', 'testImplementation', 'testCompile'],
  ['test-runtime', 'test', 'testRuntimeOnly', 'testRuntime'],
  ['import', 'import', 'implementation', 'compile'],
  ['api', 'compile', 'api', 'api'],
] as const;

export function mavenScopeOf(scope: string): string {
  const row = SCOPES.find((names) => names.some((name) => name === scope));
  if (!row) throw new BuildObstacle(`Maven has no scope like "${scope}"`);
  return row[1];
}

/** Whether it is one of those that Gradle's Java plugins bring, and that a scope stands for. */
export function isJavaConfiguration(name: string): boolean {
  return SCOPES.some(([, , current, removed]) => name === current || name === removed);
}

/** A script that still writes `testCompile` may run on a Gradle that has nothing newer. */
export function configurationOf(scope: string, used: readonly (string | undefined)[]): string {
  const row = SCOPES.find(([name]) => name === scope);
  if (!row) return scope;
  const isOld =
    used.some((name) => name === 'compile' || name === 'testCompile') &&
    !used.some((name) => name === 'implementation' || name === 'testImplementation');
  return row[isOld ? 3 : 2];
}

/** Whether a dependency in the scope or configuration `present` is at hand wherever one in `wanted` would be. */
export function includesScope(present: string, wanted: string): boolean {
  if (present === wanted) return true;
  if (['compile', 'implementation', 'api'].includes(present)) {
    return (
      wanted !== 'api' &&
      SCOPES.some(([name, ...others]) => name !== 'import' && others.some((other) => other === wanted))
    );
  }
  if (present === 'provided' || present === 'runtime') return wanted === 'test';
  return ['testImplementation', 'testCompile'].includes(present) && ['testRuntimeOnly', 'testRuntime'].includes(wanted);
}
