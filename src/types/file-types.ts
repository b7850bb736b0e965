import type { FileScope } from '../project/contracts.js';
import { isObject, resolved, thisType, unresolved } from '../project/model/forms.js';
import type { ClassInfo, FieldInfo, LocalInfo, MethodInfo, Resolution, Type, Verdict } from '../project/model/model.js';
import { CONSTRUCTOR_DECLARATIONS, TYPE_DECLARATIONS } from '../syntax/kinds.js';
import type { SyntaxNode } from '../syntax/node.js';
import { isConvertible } from './algebra/conversions.js';
import { overriddenAmong } from './algebra/members.js';
import { isSubtype, Subtyping } from './algebra/subtyping.js';
import type { Selection } from './calls/callables.js';
import { constructorsOf } from './calls/candidates.js';
import { selectionOf } from './calls/invocations.js';
import { Context } from './context.js';
import type { Types } from './contracts.js';
import { checkedExceptionsOf } from './exceptions.js';
import { expectedTypeOf } from './expected.js';
import { typeOf } from './expressions.js';
import { settleLambdasAround } from './java/lambdas.js';
import { selectOverload } from './java/overloads.js';
import { matchesMember, matchesMethod, supertypesOf } from './matching.js';
import { type MethodPattern, parseMethodPattern } from './method-pattern.js';
import { isEffectivelyFinal } from './scopes/assignments.js';
import { enclosingClasses, framesAt } from './scopes/environment.js';
import { isName, type Meaning, meaningOf } from './scopes/names.js';
import {
  declaredField,
  expressionNamedBy,
  isDeclaration,
  isSameField,
  localName,
  localType,
  usesOfLocal,
} from './scopes/variables.js';
import { typeNamed } from './type-names.js';

type Variable<N> = LocalInfo<N> | FieldInfo;

function asResolution(selection: Selection): Resolution<MethodInfo> {
  if (selection.kind === 'resolved') return resolved(selection.callable.method);
  return unresolved(
    selection.reason,
    selection.candidates.map(({ method }) => method),
  );
}

class FileTypes<N extends SyntaxNode> implements Types<N> {
  readonly #context: Context;
  readonly #locals = new Map<SyntaxNode, LocalInfo<N>>();
  readonly #patterns = new Map<string, MethodPattern>();
  readonly #counted = new Set<SyntaxNode>();
  #isCounting = true;

  constructor(
    private readonly scope: FileScope,
    private readonly onUnresolved: ((reason: string) => void) | undefined,
  ) {
    this.#context = new Context(scope);
  }

  static contextOf(types: object): Context {
    if (#context in types) return types.#context;
    throw new Error('these are not the types of an open file');
  }

  get release(): number {
    return this.scope.release;
  }

  typeOf(node: N): Type {
    const type = typeOf(this.#at(node), node);
    if (type.kind === 'unknown') this.#count(node, type.reason);
    return this.#complete(type);
  }

  targetOf(node: N): Resolution<MethodInfo> {
    const selection = selectionOf(this.#at(node), node);
    const callsNothing = selection.kind === 'unknown' && selection.isClosed && selection.candidates.length === 0;
    if (selection.kind === 'unknown' && !callsNothing) this.#count(node, selection.reason);
    return asResolution(selection);
  }

  implicitSuperOf(declaration: N): Resolution<MethodInfo> | undefined {
    const isConstructor = declaration.is(CONSTRUCTOR_DECLARATIONS);
    if (!isConstructor && !declaration.is(TYPE_DECLARATIONS)) return undefined;
    const info = isConstructor ? this.enclosingClassOf(declaration) : this.classOf(declaration);
    const body = declaration.field('body');
    const isExplicit = isConstructor
      ? body?.child('explicit_constructor_invocation')
      : info?.constructors.some(({ generatedBy }) => generatedBy !== 'compiler');
    if (!info?.superclass || info.kind !== 'class' || isExplicit) return undefined;
    const context = this.#context;
    return asResolution(
      selectOverload(context, constructorsOf(context, body ?? declaration, info.superclass, false), []),
    );
  }

  variableOf(node: N): Resolution<Variable<N>> {
    if (node.type === 'identifier' && isDeclaration(node)) {
      return resolved(declaredField(this.#context, node) ?? this.#local(node));
    }
    const name = node.type === 'identifier' ? expressionNamedBy(node) : node;
    if (!name || !isName(name)) return unresolved(`"${node.text.slice(0, 40)}" is not a variable`);
    const meaning = meaningOf(
      name.type === 'identifier' && !name.parent?.is('switch_label') ? this.#context : this.#at(name),
      name,
    );
    const [variable] = this.#variablesIn(meaning);
    if (meaning.kind === 'unknown') return unresolved(meaning.reason, this.#variablesIn(meaning.candidate));
    return variable ? resolved(variable) : unresolved(`"${node.text.slice(0, 40)}" is not a variable`);
  }

  usesOf(variable: Variable<N>): N[] {
    if (variable.kind === 'local') return [...usesOfLocal(this.#context, variable.declaration)] as N[];
    return (this.scope.tree.root as N).occurrences(variable.name).filter((identifier) => {
      const meant = expressionNamedBy(identifier) ? this.variableOf(identifier) : undefined;
      return meant?.kind === 'resolved' && meant.target.kind === 'field' && isSameField(meant.target, variable);
    });
  }

  localsAt(node: N): LocalInfo<N>[] {
    return [...framesAt(this.#context, node)].flatMap((frame) =>
      frame.kind === 'local' ? [this.#local(frame.declaration)] : [],
    );
  }

  isEffectivelyFinal(local: LocalInfo<N>): boolean {
    return isEffectivelyFinal(this.#context, local.declaration);
  }

  checkedExceptionsOf(node: N): Type[] {
    return checkedExceptionsOf(this.#at(node), node);
  }

  expectedTypeOf(node: N): Type | undefined {
    const type = expectedTypeOf(this.#at(node), node);
    return type && this.#complete(type);
  }

  isSubtypeOf(type: Type, supertype: Type | string): Verdict {
    const wanted = typeof supertype === 'string' ? typeNamed(this.#context, supertype) : supertype;
    return type.kind === 'unknown' ? 'unknown' : isSubtype(type, wanted);
  }

  isAssignable(from: Type, to: Type): Verdict {
    return isConvertible(this.#context, new Subtyping(), from, to, true);
  }

  matchesMethod(node: N | MethodInfo, pattern: string): Verdict {
    let parsed = this.#patterns.get(pattern);
    if (!parsed) this.#patterns.set(pattern, (parsed = parseMethodPattern(pattern, this)));
    if ('owner' in node) return matchesMember(this.#context, parsed, node).verdict;
    const { verdict, reason } = matchesMethod(this.#context, node, parsed);
    if (verdict === 'unknown') this.#count(node, reason ?? 'the call was not resolved');
    return verdict;
  }

  overriddenBy(method: MethodInfo): MethodInfo[] {
    return overriddenAmong(method, supertypesOf(this.#context, thisType(method.owner)));
  }

  classNamed(name: string): ClassInfo | undefined {
    return this.#context.classNamed(name);
  }

  classOf(declaration: N): ClassInfo | undefined {
    return this.scope.classOf(declaration);
  }

  methodOf(declaration: N): MethodInfo | undefined {
    return this.scope.methodOf(declaration);
  }

  enclosingClassOf(node: N): ClassInfo | undefined {
    return enclosingClasses(this.#context, node)[0];
  }

  resolveTypeName(name: string, at: N): Type | undefined {
    return this.scope.resolveTypeName(name, at);
  }

  uncounted<Result>(ask: () => Result): Result {
    const wasCounting = this.#isCounting;
    this.#isCounting = false;
    try {
      return ask();
    } finally {
      this.#isCounting = wasCounting;
    }
  }

  #at(node: SyntaxNode): Context {
    settleLambdasAround(this.#context, node);
    return this.#context;
  }

  /** Inside, Object often goes without its `info`. */
  #complete(type: Type): Type {
    return isObject(type) ? this.#context.type('java.lang.Object') : type;
  }

  #count(node: SyntaxNode, reason: string): void {
    if (!this.#isCounting) return;
    if (!this.#counted.has(node)) this.onUnresolved?.(reason);
    this.#counted.add(node);
  }

  #variablesIn(meaning: Meaning | undefined): Variable<N>[] {
    if (meaning?.kind === 'local') return [this.#local(meaning.declaration)];
    return meaning?.kind === 'field' ? [meaning.field] : [];
  }

  #local(declaration: SyntaxNode): LocalInfo<N> {
    const findType = (): Type => this.#complete(localType(this.#at(declaration), declaration));
    const local = this.#locals.get(declaration) ?? {
      kind: 'local',
      name: localName(declaration),
      declaration: declaration as N,
      get type(): Type {
        return findType();
      },
    };
    this.#locals.set(declaration, local);
    return local;
  }
}

/** `onUnresolved` hears once of each node whose type, target or match was asked for and is unknown. */
export function createTypes<N extends SyntaxNode>(scope: FileScope, onUnresolved?: (reason: string) => void): Types<N> {
  return new FileTypes<N>(scope, onUnresolved);
}

/** @internal The attribution behind a file's `Types`, with all that it has worked out so far. */
export function contextOf<N extends SyntaxNode>(types: Types<N>): Context {
  return FileTypes.contextOf(types);
}
