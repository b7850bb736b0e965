import type { ClassInfo, FieldInfo, LocalInfo, MethodInfo, Resolution, Type, Verdict } from '../project/model/model.js';
import { packageNameOf } from '../syntax/declarations.js';
import type { SyntaxNode } from '../syntax/node.js';
import { isAccessibleFrom } from '../types/algebra/access.js';
import type { Types } from '../types/contracts.js';
import { contextOf } from '../types/file-types.js';
import { closureAnswers } from '../types/groovy/calls.js';
import type {
  AccessOptions,
  Analysis,
  DeclaredClass,
  Effects,
  LambdaOptions,
  ProjectAnalysis,
  Reference,
  ReferenceTarget,
  SymbolUse,
  ValueSearch,
  ValueUse,
  Variable,
} from './contracts.js';
import { effectsOf, sideEffectsIn } from './effects.js';
import { canCompleteNormally } from './flow/control.js';
import { ValueFollower } from './flow/follow-value.js';
import { allMethodsNamed } from './hierarchy/supertypes.js';
import { whyNoLambda } from './lambdas/index.js';
import { freshName, variableNamed } from './names.js';
import type { Obstacle } from './obstacles.js';
import { extensionMethodsAt } from './references/extension-calls.js';
import { referencesTo } from './references/index.js';
import { symbolUses } from './references/symbol-uses.js';
import { declarationOf, declaredClasses, enclosingClassesOf, possibleTargets } from './symbols.js';

/** Hands each question to the file that answers it. */
export class FileAnalysis<N extends SyntaxNode> implements Analysis<N> {
  #follower: ValueFollower | undefined;

  constructor(
    readonly absolutePath: string,
    readonly root: N,
    readonly types: Types<N>,
    readonly project: ProjectAnalysis,
  ) {}

  referencesTo(target: ReferenceTarget | LocalInfo<N>): Reference<N>[] {
    return referencesTo(this, target);
  }

  symbolUses(isWanted: (name: string) => boolean = () => true): SymbolUse<N>[] {
    return symbolUses(this, isWanted);
  }

  declarationOf(symbol: MethodInfo | Variable<N>): N | undefined {
    return declarationOf(this, symbol);
  }

  declaredClasses(): DeclaredClass<N>[] {
    return declaredClasses(this);
  }

  enclosingClassesOf(node: N): ClassInfo[] {
    return enclosingClassesOf(this, node);
  }

  allMethodsNamed(info: ClassInfo, name: string): MethodInfo[] {
    return allMethodsNamed(this, info, name);
  }

  extensionMethodsAt(call: N, name: string): MethodInfo[] {
    return extensionMethodsAt(this, call, name);
  }

  isAccessible(member: ClassInfo | MethodInfo | FieldInfo, at: N, options: AccessOptions = {}): Verdict {
    const own = this.types.classOf(at);
    const verdict = isAccessibleFrom(member, {
      packageName: options.fromPackage ?? packageNameOf(this.root),
      classes: () => [...(own ? [own] : []), ...this.enclosingClassesOf(at)],
      receiver: options.through,
    });
    return verdict === 'no' && at.language === 'groovy' ? 'unknown' : verdict;
  }

  variableAt(name: N): Variable<N> | undefined {
    return possibleTargets(this.types.variableOf(name))[0];
  }

  variableNamed(name: string, at: N): Resolution<Variable<N>> | undefined {
    return variableNamed(this, name, at);
  }

  freshName(base: string, at: N): string {
    return freshName(this, base, at);
  }

  canCompleteNormally(statement: N): Verdict {
    return canCompleteNormally(this, statement);
  }

  effectsOf(expression: N): Effects {
    return effectsOf(this, expression);
  }

  sideEffectsIn(code: N, excepted: readonly N[] = []): ReturnType<Analysis<N>['sideEffectsIn']> {
    return sideEffectsIn(this, code, excepted);
  }

  closureAnswers(use: N, methodName: string): boolean {
    return closureAnswers(contextOf(this.types), use, methodName);
  }

  whyNoLambda(code: N, replaced: readonly N[] = [], options: LambdaOptions = {}): Obstacle | undefined {
    return whyNoLambda(this, code, replaced, options);
  }

  followValue<Result>(start: N, type: Type, inspect: (use: ValueUse) => Result | undefined): ValueSearch<Result> {
    return (this.#follower ??= new ValueFollower(this)).follow(start, type, inspect);
  }
}
