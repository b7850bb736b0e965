import { Call, type MethodInfo, type Node } from 'jvmshift';
import { missingSupertypeOf } from './hierarchy.js';
import { isOverridable } from './members.js';
import { hasGroovy } from './properties.js';
import { nameNodeOf, type Scene, type Use, useIfRenamed } from './scene.js';

const REFLECTIVE_CALLS =
  /^(?:get(?:Declared|Meta)?Method|find(?:Virtual|Static|Special)|invoke(?:Static)?Method|respondsTo)$/;
const RUNTIME_HOOKS = /^(?:main|(?:read|write)(?:Object|Resolve|Replace)|(?:method|property)Missing)$/;
const GROOVY_OPERATORS =
  /^(?:plus|minus|multiply|div|mod|remainder|power|and|or|xor|leftShift|rightShift(?:Unsigned)?|negative|positive|bitwiseNegate|next|previous|getAt|putAt|call|isCase|asType|asBoolean|iterator)$/;

/** Ways in which a method is called without its name being written. */
function doubtAbout(method: MethodInfo, scene: Scene): string | undefined {
  const { name, modifiers, owner } = method;
  if (modifiers.has('native')) return `native code implements ${name} under its old name`;
  if (RUNTIME_HOOKS.test(name)) return `the runtime may call ${name} by that name`;
  if (GROOVY_OPERATORS.test(name) && hasGroovy(scene.project))
    return `Groovy's operators call ${name} by that name, and were left`;
  const missing = isOverridable(method) ? missingSupertypeOf(owner) : undefined;
  return missing && !missing.includes(scene.renaming.pattern.owner)
    ? `${name} may override a method that keeps its name: ${missing}`
    : undefined;
}

export function declarations(scene: Scene): Use[] {
  const { root, types, renaming } = scene;
  return [...root.methods()].flatMap((declaration): Use[] => {
    const method = declaration.name === renaming.name ? types.methodOf(declaration.node) : undefined;
    if (!method || !scene.isRenamed(method)) return [];
    const [place, doubt] = [declaration.nameNode, doubtAbout(method, scene)];
    return [
      { place, rename: (message) => declaration.rename(renaming.to, message) },
      ...(doubt ? [{ place, doubt }] : []),
    ];
  });
}

export function calls(scene: Scene): Use[] {
  const { name, to } = scene.renaming;
  return scene.callsOf(name).flatMap((node) => {
    const place = nameNodeOf(node);
    const rename = (message: string): void =>
      node.type === 'method_invocation' ? new Call(node).rename(to, message) : place?.replaceWith(to, message);
    return isAliased(scene, node) ? [] : useIfRenamed(scene, node, { place: place ?? node, rename });
  });
}

function isAliased({ root, renaming }: Scene, call: Node): boolean {
  const isUnqualified = call.language === 'groovy' && !call.field('object');
  return isUnqualified && root.imports().some(({ isStatic, alias }) => isStatic && alias === renaming.name);
}

export function annotationElements(scene: Scene): Use[] {
  const { root, types, renaming } = scene;
  return [...root.find('element_value_pair', { key: renaming.name })].flatMap((pair) => {
    const [place, written] = [pair.field('key'), pair.closest('annotation')?.field('name')];
    const type = written && types.resolveTypeName(written.text, written);
    const isRenamed = type?.kind === 'class' && type.info?.methods.some((method) => scene.isRenamed(method));
    return place && isRenamed ? { place, rename: (message: string) => place.replaceWith(renaming.to, message) } : [];
  });
}

export function docLinks(scene: Scene): Use[] {
  const { name, to } = scene.renaming;
  const links = scene.root
    .methodLinks(name)
    .filter(({ targets }) => targets.length > 0 && targets.every((method) => scene.isRenamed(method)));
  return links.map((place) => ({ place, rename: (message) => place.replaceWith(to, message) }));
}

export function reflection({ root, renaming: { name } }: Scene): Use[] {
  const isLookUp = (literal: Node): boolean =>
    REFLECTIVE_CALLS.test(literal.parent?.parent?.field('name')?.text ?? '') ||
    /MethodSource$/.test(literal.closest('annotation')?.field('name')?.text ?? '');
  const literals = root.find('string_literal', (literal) => literal.text.slice(1, -1) === name && isLookUp(literal));
  return [...literals].map((place) => ({ place, doubt: `this string may name the renamed method ${name}` }));
}
