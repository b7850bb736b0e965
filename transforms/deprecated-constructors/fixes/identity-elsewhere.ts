/** Other files are searched by their text, for names that stand where identity counts. It errs towards finding one. */

import { basename } from 'node:path';
import type { FieldInfo, MethodInfo, ProjectIndex } from 'jvmshift';
import type { Exit } from './flow.js';
import { IDENTITY_METHODS, MONITOR_METHODS } from './identity-uses.js';

const NAME = String.raw`[\w$]+`;
const CHAIN = String.raw`(?:[\w$.]|\([^()]*\))+`;
const NOT_AN_OBJECT = /^(null|true|false|this|\d.*)$/;
const COMPARISON = new RegExp(String.raw`[=!]==?(?<=(${CHAIN})\s*[=!]==?)\s*(${CHAIN})`, 'g');
const ASSIGNMENT = new RegExp(String.raw`\b(${NAME})\s*=\s*(${NAME})\s*[;}\n]`, 'g');
const LAST_NAME = new RegExp(String.raw`(?<![\w$])(${NAME})\s*$`);
const OTHER_USE = new RegExp(
  String.raw`\b(?:synchronized|is|${IDENTITY_METHODS.join('|')})\s*\(((?:[^()]|\([^()]*\))*)\)|` +
    String.raw`\.(?:is|${MONITOR_METHODS.join('|')})\((?<=(${CHAIN})\.\w+\()`,
  'g',
);

/** `b` of `a.b` and of `a.b(c)`. */
function lastName(expression: string): string {
  return LAST_NAME.exec(expression.replace(/\([^()]*\)\s*$/, ''))?.[1] ?? '';
}

function namesUsedByIdentity(text: string, isGroovy: boolean): Set<string> {
  const comparisons = [...text.matchAll(COMPARISON)].filter(([whole]) => !isGroovy || /^[=!]==/.test(whole));
  const operands = comparisons
    .map((match) => match.slice(1))
    .filter((both) => !both.some((one) => NOT_AN_OBJECT.test(one)));
  const others = Array.from(
    text.matchAll(OTHER_USE),
    ([, list, receiver = '']) => list?.split(/,(?![^(]*\))/) ?? receiver,
  );
  return new Set([...operands, ...others].flat().map(lastName).filter(Boolean));
}

const pathsByName = new WeakMap<ProjectIndex, Map<string, string[]>>();

function filesUsingByIdentity(name: string, project: ProjectIndex): readonly string[] {
  let byName = pathsByName.get(project);
  if (!byName) {
    pathsByName.set(project, (byName = new Map<string, string[]>()));
    for (const path of project.sources.paths()) {
      const names = namesUsedByIdentity(project.sources.text(path) ?? '', !path.endsWith('.java'));
      // A substring would keep its whole file alive.
      for (const used of structuredClone(names))
        byName
          .set(used, byName.get(used) ?? [])
          .get(used)
          ?.push(path);
    }
  }
  return byName.get(name) ?? [];
}

function readerOf(member: FieldInfo | MethodInfo, ownPath: string, project: ProjectIndex): string | undefined {
  const isProperty = member.kind === 'field' && member.isProperty;
  const accessors =
    member.kind === 'field' ? member.owner.methods.filter((method) => method.returnsField === member.name) : [];
  const names = [...(member.modifiers.has('private') && !isProperty ? [] : [member]), ...accessors].map(
    ({ name }) => name,
  );
  return names
    .flatMap((name) => filesUsingByIdentity(name, project))
    .find((path) => path !== ownPath && project.sources.text(path)?.includes(member.owner.simpleName));
}

/** A method's text is taken to reach from its line to that of the next. A field that it sets is followed too. */
function calleeOf(method: MethodInfo, index: number, project: ProjectIndex): string | undefined {
  const { place, owner, parameters } = method;
  if (!place || method.generatedBy) return undefined;
  const starts = [...owner.methods, ...owner.constructors].map((other) => other.place?.line ?? 0);
  const end = Math.min(...starts.filter((line) => line > place.line));
  const text = project.sources.text(place.path) ?? '';
  const body = text
    .split(/\r\n?|\n/)
    .slice(place.line - 1, end - 1)
    .join('\n');
  const parameter = parameters[index]?.name ?? '';
  const isGroovy = place.language === 'groovy';
  const stores = [...body.matchAll(ASSIGNMENT)].filter(([, , value]) => value === parameter);
  const minds =
    namesUsedByIdentity(body, isGroovy).has(parameter) ||
    stores.some(([, field = '']) => namesUsedByIdentity(text, isGroovy).has(field));
  return minds ? place.path : undefined;
}

/** The name of another file that may depend on the identity of an object that leaves this way. */
export function fileMindingIdentity(exit: Exit, ownPath: string, project: ProjectIndex): string | undefined {
  const path =
    exit.kind === 'member' ? readerOf(exit.member, ownPath, project) : calleeOf(exit.method, exit.index, project);
  return path && basename(path);
}
