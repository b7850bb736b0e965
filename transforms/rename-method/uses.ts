import { Call, type Import, type MethodInfo, nameText, type Node, type Root, type Types, type Verdict } from 'jvmshift';
import type { Family } from './family.js';
import { missingSupertypeOf, type Renaming } from './hierarchy.js';
import { isStatic, keyOf, methodsIn } from './members.js';

/** One file, and what is being renamed. */
export class Scene {
  readonly #keys: ReadonlySet<string>;

  constructor(
    readonly root: Root,
    readonly types: Types<Node>,
    readonly renaming: Renaming,
    private readonly family: Family,
  ) {
    this.#keys = new Set(family.keys);
  }

  isRenamed(method: MethodInfo | undefined): boolean {
    return method !== undefined && this.#keys.has(keyOf(method));
  }

  /** Whether a call, a method reference or a Groovy property means one of the renamed methods. */
  verdictOn(use: Node): Verdict {
    const resolution = this.types.targetOf(use);
    if (resolution.kind === 'resolved') {
      if (this.isRenamed(resolution.target)) return 'yes';
      if (resolution.target.owner.origin === 'source') return 'no';
    } else if (use.type === 'method_reference' && resolution.candidates.length > 0) {
      if (resolution.candidates.every((method) => this.isRenamed(method))) return 'yes';
    }
    const verdicts = this.family.patterns.map((pattern) => this.types.matchesMethod(use, pattern));
    return verdicts.includes('yes') ? 'yes' : verdicts.includes('unknown') ? 'unknown' : 'no';
  }

  /** The calls and the method references or pointers that have this name. */
  callsOf(name: string): Node[] {
    const references = this.root.find('method_reference', (node) => nameText(nameNodeOf(node)) === name);
    return [...this.root.calls(name).map(({ node }) => node), ...references];
  }
}

/** A place that gets the new name, or that a person has to look at. */
export type Use =
  | { readonly place: Pick<Node, 'line' | 'isIgnored'>; rename(message: string): void }
  | { readonly place: Pick<Node, 'line' | 'report'>; readonly doubt: string; readonly certain?: boolean };

const REFLECTIVE_CALLS =
  /^(?:get(?:Declared|Meta)?Method|find(?:Virtual|Static|Special)|invoke(?:Static)?Method|respondsTo)$/;
const GROOVY_OPERATORS =
  /^(?:plus|minus|multiply|div|mod|remainder|power|and|or|xor|leftShift|rightShift(?:Unsigned)?|negative|positive|bitwiseNegate|next|previous|getAt|putAt|call|isCase|asType|asBoolean|iterator)$/;

function nameNodeOf(use: Node): Node | null {
  return use.field('name') ?? (use.type === 'method_reference' ? (use.children.at(-1) ?? null) : null);
}

/** The use if its target is renamed, a doubt if that is not known, and otherwise nothing. */
export function useIfRenamed(scene: Scene, node: Node, use: Use): Use[] {
  const verdict = scene.verdictOn(node);
  if (verdict !== 'unknown') return verdict === 'yes' ? [use] : [];
  const target = scene.types.targetOf(node);
  const reason = target.kind === 'unknown' ? target.reason : 'a supertype of its class is not known';
  const { name, to } = scene.renaming;
  const place = nameNodeOf(node) ?? node.field('field') ?? node;
  return [{ place, doubt: `this may call the ${name} that is now ${to}, and was left: ${reason}` }];
}

/** Ways in which a method is called without its name being written. */
function doubtAbout(method: MethodInfo, hasGroovy: () => boolean, { pattern }: Renaming): string | undefined {
  const { name, modifiers, owner } = method;
  if (modifiers.has('native')) return `native code implements ${name} under its old name`;
  if (GROOVY_OPERATORS.test(name) && hasGroovy()) return `Groovy's operators call ${name} by that name, and were left`;
  const missing = isStatic(method) || modifiers.has('private') ? undefined : missingSupertypeOf(owner);
  return missing && !missing.includes(pattern.owner)
    ? `${name} may override a method that keeps its name: ${missing}`
    : undefined;
}

export function declarations(scene: Scene, hasGroovy: () => boolean): Use[] {
  const { root, types, renaming } = scene;
  return [...root.methods()].flatMap((declaration): Use[] => {
    const method = declaration.name === renaming.name ? types.methodOf(declaration.node) : undefined;
    if (!method || !scene.isRenamed(method)) return [];
    const [place, doubt] = [declaration.nameNode, doubtAbout(method, hasGroovy, renaming)];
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

/** A static import brings in all members of its name, so it stays while others have that. */
function staticImport(scene: Scene, declaration: Import): Use[] {
  const { root, types, renaming } = scene;
  const { name, to, pattern } = renaming;
  const className = declaration.name.replace(/\.[^.]*$/, '');
  const owner = types.classNamed(className);
  const methods = owner ? methodsIn(owner, name, types).filter(isStatic) : [];
  if (owner ? !methods.some((method) => scene.isRenamed(method)) : !pattern.matchesOwner(className)) return [];
  const place = declaration.node;
  const isHidden = (method: MethodInfo): boolean =>
    method.modifiers.has('private') && !root.typeReferences(method.owner.simpleName).length;
  const others = methods.filter((method) => !scene.isRenamed(method) && !isHidden(method));
  const isShared =
    !owner ||
    others.length > 0 ||
    owner.fields.some(
      (field) => field.name === name && field.modifiers.has('static') && !field.modifiers.has('private'),
    );
  if (!isShared) return [{ place, rename: (message) => declaration.rename(`${className}.${to}`, message) }];
  if (declaration.alias)
    return [{ place, doubt: `${declaration.alias} also stands for what keeps the name ${name}`, certain: true }];
  const users = scene.callsOf(name).filter((call) => !call.field('object') && scene.verdictOn(call) === 'yes');
  const rename = (message: string): void =>
    place.change(
      message,
      () => void root.addImport(`static ${className}.${to}`).removeImport(`static ${declaration.name}`),
    );
  return users.length > 0 ? [{ place, rename }] : [];
}

export function staticImports(scene: Scene, spellings: readonly string[]): Use[] {
  const importsIt = ({ isStatic, name }: Import): boolean =>
    isStatic && spellings.some((word) => name.endsWith(`.${word}`));
  return [...scene.root.imports().filter(importsIt)].flatMap((declaration) => staticImport(scene, declaration));
}

export function reflection({ root, renaming: { name } }: Scene): Use[] {
  const isLookUp = (literal: Node): boolean =>
    REFLECTIVE_CALLS.test(literal.parent?.parent?.field('name')?.text ?? '') ||
    /MethodSource$/.test(literal.closest('annotation')?.field('name')?.text ?? '');
  const literals = root.find('string_literal', (literal) => literal.text.slice(1, -1) === name && isLookUp(literal));
  return [...literals].map((place) => ({ place, doubt: `this string may name the renamed method ${name}` }));
}
