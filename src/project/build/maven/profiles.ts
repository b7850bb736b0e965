import { resolve } from 'node:path';
import * as machine from '../../machine.js';
import { type Element, elementsAt, textAt } from '../pom-xml.js';
import { isInRange, isRange } from '../versions.js';
import type { Invocation } from './invocation.js';

export interface ProfileContext {
  readonly invocation: Invocation;
  /** The folder of the module that is built. Absent for a library. */
  readonly folder: string | undefined;
  /** Leaves out the profiles that depend on the JDK, the operating system or an environment variable. */
  readonly ignoresMachine: boolean;
}

const FAMILIES: Readonly<Record<string, readonly string[]>> = {
  win32: ['windows', 'winnt', 'dos'],
  darwin: ['mac', 'unix'],
};

/** A leading `!` turns a test around. One that is not given holds. */
function holds(wanted: string | undefined, test: (wanted: string) => boolean): boolean {
  if (!wanted) return true;
  return wanted.startsWith('!') ? !test(wanted.slice(1)) : test(wanted);
}

function matchesJdk(wanted: string, version: string): boolean {
  if (!isRange(wanted)) return version.startsWith(wanted);
  // Maven compares three numbers, and takes a range without its closing bracket.
  const numbers = version.split(/\D+/).slice(0, 3).join('.');
  return isInRange(numbers, /[)\]]$/.test(wanted) ? wanted : `${wanted.replace(/,$/, '')},)`);
}

function matchesOs(os: Element, invocation: Invocation): boolean {
  const [name = '', arch] = ['os.name', 'os.arch'].map((property) => invocation.property(property)?.toLowerCase());
  const families = FAMILIES[process.platform] ?? ['unix'];
  const wanted = (part: string): string | undefined => textAt(os, part)?.toLowerCase();
  return (
    holds(wanted('family'), (family) => families.includes(family) || name.includes(family)) &&
    holds(wanted('name'), (other) => other === name) &&
    holds(wanted('arch'), (other) => other === arch) &&
    holds(wanted('version'), () => false)
  );
}

function matchesProperty(property: Element, invocation: Invocation): boolean {
  const [name = '', value] = [textAt(property, 'name'), textAt(property, 'value')];
  const actual = invocation.property(name.replace(/^!/, ''));
  return value ? holds(value, (wanted) => wanted === actual) : holds(name, () => Boolean(actual));
}

function matchesFile(file: Element, { invocation, folder }: ProfileContext): boolean {
  const [exists, missing] = [textAt(file, 'exists'), textAt(file, 'missing')];
  const valueOf = (whole: string, name: string): string =>
    (/^(project\.)?basedir$/.test(name) ? folder : invocation.property(name)) ?? whole;
  const path = (exists || missing)?.replace(/\$\{([^}]+)\}/g, valueOf);
  return folder !== undefined && path !== undefined && machine.exists(resolve(folder, path)) === Boolean(exists);
}

function isMet(condition: Element, context: ProfileContext): boolean {
  const { invocation, ignoresMachine } = context;
  switch (condition.name) {
    case 'jdk':
      return (
        !ignoresMachine && holds(condition.text, (jdk) => matchesJdk(jdk, invocation.property('java.version') ?? ''))
      );
    case 'os':
      return !ignoresMachine && matchesOs(condition, invocation);
    case 'property':
      if (ignoresMachine && textAt(condition, 'name')?.includes('env.')) return false;
      return matchesProperty(condition, invocation);
    case 'file':
      return matchesFile(condition, context);
    default:
      return false;
  }
}

/** The active profiles of one pom. Those that are active by default count only if no other is. */
export function activeProfiles(project: Element, context: ProfileContext): Element[] {
  const switched = (profile: Element): boolean | undefined =>
    context.folder === undefined ? undefined : context.invocation.switches(textAt(profile, 'id') ?? '');
  const isActive = (profile: Element): boolean => {
    const activation = elementsAt(profile, 'activation').flatMap(({ children }) => children);
    const conditions = activation.filter(({ name }) => name !== 'activeByDefault');
    return switched(profile) ?? (conditions.length > 0 && conditions.every((condition) => isMet(condition, context)));
  };
  const profiles = elementsAt(project, 'profiles/profile').filter((profile) => switched(profile) !== false);
  const active = profiles.filter(isActive);
  return active.length > 0
    ? active
    : profiles.filter((profile) => textAt(profile, 'activation/activeByDefault') === 'true');
}
