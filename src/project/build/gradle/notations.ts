/** The ways in which a script gives a dependency. */

import { join } from 'node:path';
import type { Dependency } from '../dependencies.js';
import { Alternatives, flattened, isComplete, textOf, type Value } from '../script/values.js';
import { parseNotation, VERSION_KEYS } from '../version-catalog.js';
import { exists, namesIn } from '../../machine.js';
import { CatalogAccessor } from './catalogs.js';
import { GradleProject, ProjectAccessor } from './project.js';
import { Step } from './step.js';

export type Notation =
  | { readonly kind: 'library'; readonly dependency: Dependency; readonly isPlatform?: boolean }
  | { readonly kind: 'project'; readonly project: GradleProject; readonly isPlatform?: boolean }
  | { readonly kind: 'file'; readonly path: string }
  | { readonly kind: 'unreadable' };

const UNREADABLE: Notation = { kind: 'unreadable' };
/** Functions that take a notation and give the same artifact, or a variant of it. */
const WRAPPERS = new Set(['create', 'variantOf', 'testFixtures', 'module']);
/** What Gradle itself provides, or the build makes. */
const NOT_LIBRARIES = /^(?:gradleApi|gradleTestKit|localGroovy|gradleKotlinDsl|sourceSets|configurations|tasks)$/;

/** A version that is only partly known is none. */
function library(notation: string): Notation {
  const dependency = parseNotation(notation);
  if (!dependency || !isComplete(dependency.group) || !isComplete(dependency.artifact)) return UNREADABLE;
  return { kind: 'library', dependency: isComplete(dependency.version) ? dependency : { ...dependency, version: '' } };
}

function fromParts(parts: readonly Value[]): Notation {
  return library(parts.map((part) => textOf(part) ?? '').join(':'));
}

function fromMap(map: ReadonlyMap<string, Value>): Notation {
  return fromParts(['group', 'name', 'version', 'classifier'].map((key) => map.get(key)));
}

/** The jars of `files('lib/a.jar')` and of `fileTree('lib')`. */
function filesIn({ name, values, named }: Step, project: GradleProject): Notation[] {
  const given = flattened([...values, named.get('dir')]).map((value) =>
    value instanceof Map ? value.get('dir') : value,
  );
  const paths = given.flatMap((value) => project.directory.resolve(value)?.path ?? []);
  const files = name === 'files' ? paths : paths.flatMap((path) => namesIn(path).map((file) => join(path, file)));
  return files.filter((path) => /\.[ja]ar$/.test(path) && exists(path)).map((path) => ({ kind: 'file', path }));
}

function fromStep(step: Step, project: GradleProject): Notation[] {
  const { name, values } = step;
  if (name === 'files' || name === 'fileTree') return filesIn(step, project);
  if (name === 'BOM_COORDINATES') return [library('org.springframework.boot:spring-boot-dependencies')];
  if (name === 'kotlin') return [fromParts(['org.jetbrains.kotlin', `kotlin-${textOf(values[0])}`, values[1]])];
  if (name === 'platform' || name === 'enforcedPlatform') {
    return notationsIn(step, project).map((notation) => ({ ...notation, isPlatform: true }));
  }
  if (WRAPPERS.has(name)) return notationsIn(step, project);
  return step.path.some((part) => NOT_LIBRARIES.test(part.name)) ? [] : [UNREADABLE];
}

function fromValue(value: Value, project: GradleProject): Notation[] {
  if (value instanceof Alternatives) {
    const options = value.options.map((option) => fromValue(option, project));
    return options.find((notations) => !notations.includes(UNREADABLE)) ?? [UNREADABLE];
  }
  if (Array.isArray(value)) return flattened(value).flatMap((item) => fromValue(item, project));
  if (value instanceof Map) return [fromMap(value)];
  if (value instanceof Step) return fromStep(value, project);
  if (value instanceof GradleProject) return [{ kind: 'project', project: value }];
  if (value instanceof ProjectAccessor) return [{ kind: 'project', project: value.project }];
  const libraries = value instanceof CatalogAccessor ? value.libraries() : [];
  if (libraries.length > 0) return libraries.map((dependency) => ({ kind: 'library', dependency }));
  return [library(textOf(value) ?? '')];
}

/** `exclude group: 'g', module: 'a'`, or `exclude 'g:a'` in Spring's plugin, as `g:a`. */
function exclusionIn({ named, values }: Step): string {
  const [group, module] = named.size > 0 ? [named.get('group'), named.get('module')] : values;
  const parts = (textOf(group) ?? '*').split(':');
  return `${parts[0]}:${textOf(module) ?? parts[1] ?? '*'}`;
}

/** Adds what the block after a declaration says. */
function refined(dependency: Dependency, step: Step): Dependency {
  const block = step.child('version');
  const version = VERSION_KEYS.map((name) => textOf(block?.child(name)?.values[0])).find(isComplete);
  const isTransitive = (step.child('transitive') ?? step.child('isTransitive'))?.values[0] !== false;
  const exclusions = step.children.filter(({ name }) => name === 'exclude').map(exclusionIn);
  return {
    ...dependency,
    version: version ?? dependency.version,
    classifier: textOf(step.child('classifier')?.values[0]) ?? dependency.classifier,
    exclusions: [...(dependency.exclusions ?? []), ...(isTransitive ? exclusions : ['*:*'])],
  };
}

/** What the arguments of a call such as `api(…)` or `platform(…)` give. */
export function notationsIn(step: Step, project: GradleProject, values = step.values): Notation[] {
  const areParts = values.length > 1 && textOf(values[0])?.includes(':') === false;
  const notations = areParts ? [fromParts(values)] : values.flatMap((value) => fromValue(value, project));
  if (step.named.has('name')) notations.push(fromMap(step.named));
  return notations.map((notation) =>
    notation.kind === 'library' ? { ...notation, dependency: refined(notation.dependency, step) } : notation,
  );
}
