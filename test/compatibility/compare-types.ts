// The compiler's assignability cannot compare two releases: one new member of `Node` would make every function that
// takes a node incompatible, and a removed optional member would pass. So the two are walked side by side.
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../support/project.js';
import {
  ENTRY_POINTS,
  exportsOf,
  type Files,
  isPublic,
  programOf,
  USER_OPTIONS,
  withoutAlias,
} from './declarations.js';

/**
 * The types whose values users write: these may accept more, and must not require more. Values of any other class or
 * interface come from jvmshift, so it may gain members.
 */
const WRITTEN_BY_USERS =
  /(Options|Settings)$|^(Transform(Choice|Entry|Function)?|OptionSpecs?|Constraint|ExpectedFinding|Mentions|NewCode|NodeFilter|Range|TestCase)$/;

/** How far to look into the alternatives of a union, or into overloads, to tell which belong together. */
const LOOKAHEAD = 6;
const RELEASED = join(ROOT, 'test/compatibility/released/types.d.ts');
const { TypeFlags, SymbolFlags } = ts;
/** Types that wait for their type arguments, such as `OptionValues<Specs>`. user-program.ts checks what they give. */
const COMPUTED = TypeFlags.Conditional | TypeFlags.IndexedAccess | TypeFlags.Index | TypeFlags.Substitution;

/** Whether jvmshift gives the value to the user, or takes it. */
type Flow = 'gives' | 'takes';

interface Pair {
  readonly was: ts.Type;
  readonly now: ts.Type;
  readonly flow: Flow;
  readonly where: string;
}

/** A break, or two object types whose members are still to be compared. */
type Step = string | Pair;

const isBreak = (step: Step) => typeof step === 'string';
const alternativesOf = (type: ts.Type) => (type.isUnion() ? type.types : [type]);
const isObject = (type: ts.Type) => Boolean(type.flags & (TypeFlags.Object | TypeFlags.Intersection));
const isOptional = (member: ts.Symbol) => Boolean(member.flags & SymbolFlags.Optional);
const isNamed = (type: ts.Type) =>
  Boolean((type.getSymbol()?.flags ?? 0) & (SymbolFlags.Class | SymbolFlags.Interface));
const isRest = (parameter?: ts.Symbol) => Boolean(declarationOf(parameter)?.dotDotDotToken);
const declarationOf = (parameter?: ts.Symbol) => parameter?.valueDeclaration as ts.ParameterDeclaration | undefined;

function isReadonly({ valueDeclaration, flags }: ts.Symbol) {
  if (flags & SymbolFlags.Accessor) return !(flags & SymbolFlags.SetAccessor);
  return Boolean(valueDeclaration && ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.Readonly);
}

/** A type parameter may be renamed, so it goes by its place in the list of a type or of a function. */
function placeOf(type: ts.Type) {
  const declaration = type.isTypeParameter() ? type.symbol.declarations?.[0] : undefined;
  if (!declaration || !ts.isTypeParameterDeclaration(declaration)) return undefined;
  const owner = declaration.parent as ts.DeclarationWithTypeParameterChildren;
  return `${ts.isFunctionLike(owner) ? 'function' : 'type'} ${owner.typeParameters?.indexOf(declaration)}`;
}

class Comparison {
  private readonly checker: ts.TypeChecker;
  private readonly texts = new Map<ts.Type, string>();
  private readonly costs = new Map<string, number>();
  /** What jvmshift gives today in place of each released class or interface. The first walk finds them. */
  private successors: Map<ts.Symbol, Set<ts.Type>> | undefined;

  constructor(private readonly program: ts.Program) {
    this.checker = program.getTypeChecker();
  }

  breaks() {
    const successors = new Map<ts.Symbol, Set<ts.Type>>();
    for (const step of this.walk()) {
      if (isBreak(step) || step.flow === 'takes' || !isNamed(step.was)) continue;
      successors.set(step.was.symbol, (successors.get(step.was.symbol) ?? new Set()).add(step.now));
    }
    this.successors = successors;
    this.costs.clear();
    return [...new Set(this.walk().filter(isBreak))];
  }

  private walk() {
    const steps = this.exports();
    const seen = new Set<string>();
    for (const step of steps) {
      if (isBreak(step) || seen.has(this.keyOf(step))) continue;
      seen.add(this.keyOf(step));
      steps.push(...this.objects(step, LOOKAHEAD));
    }
    return steps;
  }

  private exports(): Step[] {
    const { checker } = this;
    const exportsAt = (path: string) =>
      exportsOf(checker, checker.getSymbolAtLocation(this.program.getSourceFile(path)!)!);
    return Object.entries(ENTRY_POINTS).flatMap(([entry, path]) => {
      const today = exportsAt(path);
      return [...exportsOf(checker, exportsAt(RELEASED).get(entry)!)].flatMap(([name, released]) =>
        today.has(name) ? this.exported(name, released, today.get(name)!) : [`${name} is no longer exported`],
      );
    });
  }

  private exported(where: string, released: ts.Symbol, today: ts.Symbol): Step[] {
    const { checker } = this;
    const [was, now] = [withoutAlias(checker, released), withoutAlias(checker, today)];
    const isValue = (symbol: ts.Symbol) =>
      withoutAlias(checker, symbol).flags & SymbolFlags.Value &&
      !symbol.declarations?.some(ts.isTypeOnlyExportDeclaration);
    const typeParametersOf = (symbol: ts.Symbol) =>
      (symbol.declarations ?? [])
        .filter((declaration) => !ts.isVariableDeclaration(declaration))
        .flatMap((declaration) => ts.getEffectiveTypeParameterDeclarations(declaration as ts.InterfaceDeclaration))
        .map((parameter) => checker.getTypeAtLocation(parameter));
    const steps: Step[] = [];
    if (isValue(released)) {
      if (!isValue(today)) return [`${where} is no longer exported as a value`];
      const pair = { was: checker.getTypeOfSymbol(was), now: checker.getTypeOfSymbol(now), where };
      steps.push(...this.types({ ...pair, flow: 'gives' }, LOOKAHEAD));
    }
    if (was.flags & SymbolFlags.Type) {
      if (!(now.flags & SymbolFlags.Type)) return [`${where} is no longer a type`];
      const pair = { was: checker.getDeclaredTypeOfSymbol(was), now: checker.getDeclaredTypeOfSymbol(now), where };
      steps.push(
        ...this.typeParameters(typeParametersOf(was), typeParametersOf(now), where, LOOKAHEAD),
        ...this.types({ ...pair, flow: WRITTEN_BY_USERS.test(where) ? 'takes' : 'gives' }, LOOKAHEAD),
      );
    }
    return steps;
  }

  private typeParameters(was: readonly ts.Type[], now: readonly ts.Type[], where: string, depth: number): Step[] {
    if (now.length < was.length) return [`${where} has lost a type parameter`];
    return now.flatMap((parameter, index) => {
      const released = was[index];
      const [wasDefault, nowDefault] = [released?.getDefault(), parameter.getDefault()];
      const name = `${where}<${this.textOf(parameter)}>`;
      if (!nowDefault && (wasDefault || !released)) return [`${name} needs a default`];
      if (!released) return [];
      const bounds: Pair = { was: this.boundOf(released), now: this.boundOf(parameter), flow: 'takes', where: name };
      const defaults = (['gives', 'takes'] as const).flatMap((flow) =>
        wasDefault && nowDefault ? [{ was: wasDefault, now: nowDefault, flow, where: `the default of ${name}` }] : [],
      );
      return [bounds, ...defaults].flatMap((pair) => this.types(pair, depth));
    });
  }

  /** Each alternative of what is given must fit an alternative of what is expected. */
  private types(pair: Pair, depth: number): Step[] {
    if (pair.was === pair.now) return [];
    const was = alternativesOf(pair.was);
    const now = alternativesOf(pair.now).flatMap((type) => this.withoutNewParameter(type, was, pair.flow));
    const fit = (candidates: Pair[]) =>
      this.best(
        candidates.map((one) => this.alternative(one, depth)),
        depth,
      );
    const successorOf = (type: ts.Type) => fit(now.map((other) => ({ ...pair, was: type, now: other })));
    const predecessorOf = (type: ts.Type) => fit(was.map((other) => ({ ...pair, was: other, now: type })));
    // A list of names such as `'java' | 'groovy'` may grow. It may not shrink, because programs compare with them.
    const isListOfNames = was.filter((type) => type.isStringLiteral()).length > 1;
    const steps =
      pair.flow === 'takes'
        ? was.flatMap(successorOf)
        : [
            ...now.filter((type) => !(isListOfNames && type.isStringLiteral())).flatMap(predecessorOf),
            ...was.filter((type) => type.isStringLiteral() || isObject(type)).flatMap(successorOf),
          ];
    return steps.some(isBreak) ? [this.changed(pair)] : steps;
  }

  /** A type parameter that the release did not have here stands for what a program that omits it gets. */
  private withoutNewParameter(type: ts.Type, was: readonly ts.Type[], flow: Flow): readonly ts.Type[] {
    const place = placeOf(type);
    if (!place || was.some((other) => placeOf(other) === place)) return [type];
    const isInferred = place.startsWith('function') && (flow === 'takes' || !type.getDefault());
    const standIn = isInferred ? this.boundOf(type) : type.getDefault();
    return standIn ? alternativesOf(standIn).flatMap((one) => this.withoutNewParameter(one, was, flow)) : [type];
  }

  private alternative(pair: Pair, depth: number): Step[] {
    const { was, now, flow } = pair;
    const [given, expected] = flow === 'gives' ? [now, was] : [was, now];
    const check = (holds: unknown) => (holds ? [] : [this.changed(pair)]);
    if (was === now) return [];
    // A declaration that names something internal ships as `any`.
    if (now.flags & TypeFlags.Any) return check(false);
    if (expected.flags & TypeFlags.Unknown || (flow === 'gives' && was.flags & TypeFlags.Void)) return [];
    if (was.flags & COMPUTED) return check(now.flags & COMPUTED);
    if (placeOf(was)) return check(placeOf(was) === placeOf(now));
    if (!isObject(was) || !isObject(now)) return check(this.checker.isTypeAssignableTo(given, expected));
    if (this.isStandard(was)) return this.standard(pair, depth);

    const where = isNamed(was) && this.textOf(was) === this.textOf(now) ? was.symbol.name : pair.where;
    const name = (isNamed(was) ? was.symbol : was.aliasSymbol)?.name ?? '';
    if (WRITTEN_BY_USERS.test(name)) return [{ ...pair, where, flow: 'takes' }];
    if (flow === 'gives' || !isNamed(was)) return [{ ...pair, where }];
    if (!this.successors) return [];
    // The user hands back what jvmshift gave, such as a node, and that has today's members.
    const successors = [...(this.successors.get(was.symbol) ?? [])];
    if (successors.length === 0) return [{ ...pair, where }];
    return check(successors.every((type) => type.symbol === now.symbol || this.checker.isTypeAssignableTo(type, now)));
  }

  /** Arrays, promises and the like. One may take another's place if it has the members, as an array has an iterable's. */
  private standard(pair: Pair, depth: number): Step[] {
    const { was, now, flow } = pair;
    const [given, expected] = flow === 'gives' ? [now, was] : [was, now];
    const names = new Set(given.getProperties().map(({ escapedName }) => escapedName));
    const hasMembers = expected.getProperties().every((member) => isOptional(member) || names.has(member.escapedName));
    if (!hasMembers || !this.isStandard(now)) return [this.changed(pair)];
    const argumentsOf = (type: ts.Type) =>
      (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference
        ? this.checker.getTypeArguments(type as ts.TypeReference)
        : [];
    const count = was.symbol === now.symbol ? (was as ts.TypeReference).target?.typeParameters?.length : 1;
    return argumentsOf(was)
      .slice(0, count)
      .flatMap((argument, index) =>
        this.types({ ...pair, was: argument, now: argumentsOf(now)[index] ?? argument }, depth),
      );
  }

  private objects(pair: Pair, depth: number): Step[] {
    const indexes = this.checker.getIndexInfosOfType(pair.was).flatMap(({ keyType, type }) => {
      const today = this.checker.getIndexInfosOfType(pair.now).find((info) => info.keyType === keyType);
      const where = `${pair.where}[${this.textOf(keyType)}]`;
      return today ? this.types({ ...pair, was: type, now: today.type, where }, depth) : [`${where} is gone`];
    });
    const signatures = [ts.SignatureKind.Call, ts.SignatureKind.Construct].flatMap((kind) => {
      const signaturesOf = (type: ts.Type) =>
        this.checker.getSignaturesOfType(type, kind).filter(({ declaration }) => !declaration || isPublic(declaration));
      const today = signaturesOf(pair.now);
      if (pair.flow === 'takes' && today.length > 0 && signaturesOf(pair.was).length === 0) return [this.changed(pair)];
      return signaturesOf(pair.was).flatMap((was) =>
        today.length === 0
          ? [`${pair.where} can no longer be called`]
          : this.best(
              today.map((now) => this.signature(was, now, pair, depth)),
              depth,
            ),
      );
    });
    return [...this.members(pair, depth), ...indexes, ...signatures];
  }

  private members({ was, now, flow, where }: Pair, depth: number): Step[] {
    const membersOf = (type: ts.Type) =>
      new Map(
        type
          .getProperties()
          .filter(({ declarations = [] }) => declarations.every(isPublic))
          .map((member) => [member.escapedName, member]),
      );
    const [released, today] = [membersOf(was), membersOf(now)];
    const nameOf = (member: ts.Symbol) => `${where}.${this.checker.symbolToString(member)}`;
    const kept = [...released].flatMap(([key, member]) => {
      const successor = today.get(key);
      if (!successor) return [`${nameOf(member)} is gone`];
      if (flow === 'gives' && isReadonly(successor) && !isReadonly(member) && !(member.flags & SymbolFlags.Method)) {
        return [`${nameOf(member)} has become readonly`];
      }
      const types = { was: this.checker.getTypeOfSymbol(member), now: this.checker.getTypeOfSymbol(successor) };
      return this.types({ ...types, flow, where: nameOf(member) }, depth);
    });
    const required = [...today]
      .filter(([, member]) => flow === 'takes' && !isOptional(member))
      .filter(([key]) => !released.has(key) || isOptional(released.get(key)!))
      .map(([, member]) => `${nameOf(member)} is now required`);
    return [...kept, ...required];
  }

  private signature(was: ts.Signature, now: ts.Signature, { flow, where }: Pair, depth: number): Step[] {
    const { checker } = this;
    const requiredBy = ({ parameters }: ts.Signature) =>
      parameters.filter((one) => !isRest(one) && !checker.isOptionalParameter(declarationOf(one)!)).length;
    const typeOf = (parameter: ts.Symbol) => {
      const type = checker.getTypeOfSymbol(parameter);
      return (isRest(parameter) && type.getNumberIndexType()) || type;
    };
    const rest = now.parameters.find(isRest);
    const parameters = was.parameters.flatMap((parameter, index) => {
      const successor = isRest(parameter) ? rest : (now.parameters[index] ?? rest);
      const name = `${where}(${parameter.name})`;
      if (!successor) return [`${name} is gone`];
      const back = flow === 'gives' ? 'takes' : 'gives';
      return this.types({ was: typeOf(parameter), now: typeOf(successor), flow: back, where: name }, depth);
    });
    return [
      ...(flow === 'gives' && requiredBy(now) > requiredBy(was) ? [`${where} needs more arguments`] : []),
      ...(was.typeParameters ? this.typeParameters(was.typeParameters, now.typeParameters ?? [], where, depth) : []),
      ...parameters,
      ...this.types({ was: was.getReturnType(), now: now.getReturnType(), flow, where: `${where}()` }, depth),
    ];
  }

  /** Of several ways to pair things, the one with no breaks, else with the fewest and the deepest. */
  private best(candidates: Step[][], depth: number): Step[] {
    const possible = candidates.filter((steps) => !steps.some(isBreak));
    if (possible.length === 1) return possible[0]!;
    const costs = candidates.map((steps) => this.costOf(steps, depth));
    return candidates[costs.indexOf(Math.min(...costs))]!;
  }

  private costOf(steps: Step[], depth: number): number {
    const breaks = steps.filter(isBreak).length;
    if (breaks > 0 || depth === 0) return breaks * 100 ** depth;
    const costs = (steps as Pair[]).map((pair) => {
      const key = `${depth} ${this.keyOf(pair)}`;
      if (!this.costs.has(key)) this.costs.set(key, this.costOf(this.objects(pair, depth - 1), depth - 1));
      return this.costs.get(key)!;
    });
    return Math.max(0, ...costs);
  }

  /** By text, because each use of a generic method makes new type parameters, and so new types without end. */
  private keyOf({ was, now, flow }: Pair) {
    const positions = [was, now].map((type) => type.getSymbol()?.declarations?.[0]?.pos);
    return [flow, this.textOf(was), this.textOf(now), ...positions].join('\n');
  }

  private isStandard(type: ts.Type) {
    const file = isNamed(type) && type.symbol.declarations![0]!.getSourceFile();
    return file && (this.program.isSourceFileDefaultLibrary(file) || file.fileName.includes('/node_modules/@types/'));
  }

  private boundOf(parameter: ts.Type) {
    return parameter.getConstraint() ?? this.checker.getUnknownType();
  }

  private textOf(type: ts.Type) {
    if (!this.texts.has(type))
      this.texts.set(type, this.checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation));
    return this.texts.get(type)!;
  }

  private changed({ was, now, where }: Pair) {
    return `${where} was ${this.textOf(was)}, and is ${this.textOf(now)}`;
  }
}

/** What in today's declaration files would break a program that was written against the released ones. */
export function typeBreaks(released: string, today: Files, options: ts.CompilerOptions = {}) {
  return new Comparison(programOf({ ...today, [RELEASED]: released }, { ...USER_OPTIONS, ...options })).breaks();
}
