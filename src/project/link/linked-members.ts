import type { ClosureHints, FieldInfo, MethodInfo, ParameterInfo, Type, TypeVariable } from '../model/model.js';
import type { FieldData, MethodData, ParameterData } from '../declared.js';
import { closureHintsOf } from './closure-hints.js';
import type { LinkedClass } from './linked-class.js';
import { LinkedDeclaration } from './linked-declaration.js';
import type { Scope } from './scope.js';

export class LinkedField extends LinkedDeclaration implements FieldInfo {
  readonly kind = 'field';
  readonly name: string;
  readonly isProperty: boolean;
  readonly generatedBy: FieldInfo['generatedBy'];
  readonly #data: FieldData;
  #type: Type | undefined;

  constructor(
    data: FieldData,
    readonly owner: LinkedClass,
  ) {
    super(data, owner.scope, owner.file);
    this.name = data.name;
    this.isProperty = data.isProperty ?? false;
    this.generatedBy = data.generatedBy;
    this.#data = data;
  }

  get type(): Type {
    return (this.#type ??= this.owner.scope.resolve(this.#data.type));
  }
}

class LinkedParameter implements ParameterInfo {
  readonly name: string | undefined;
  readonly #data: ParameterData;
  readonly #method: MethodData;
  readonly #scope: Scope;
  #type: Type | undefined;
  #closure: ClosureHints | undefined;

  constructor(data: ParameterData, method: MethodData, scope: Scope) {
    this.name = data.name;
    this.#method = method;
    this.#data = data;
    this.#scope = scope;
  }

  get type(): Type {
    return (this.#type ??= this.#scope.resolve(this.#data.type));
  }

  get closure(): ClosureHints {
    return (this.#closure ??= closureHintsOf(this.#data, this.#method.parameters, this.#scope));
  }
}

export class LinkedMethod extends LinkedDeclaration implements MethodInfo {
  readonly name: string;
  readonly typeParameters: readonly TypeVariable[];
  readonly isVarargs: boolean;
  readonly generatedBy: MethodInfo['generatedBy'];
  readonly forwardsTo: MethodInfo | undefined;
  readonly calledBy: string | undefined;
  readonly #data: MethodData;
  readonly #scope: Scope;
  #parameters: readonly ParameterInfo[] | undefined;
  #extendedType: Type | undefined;
  #returnType: Type | undefined;
  #exceptions: readonly Type[] | undefined;

  constructor(
    readonly kind: MethodInfo['kind'],
    data: MethodData,
    readonly owner: LinkedClass,
    private readonly isExtension = false,
  ) {
    super(data, owner.scope, owner.file);
    this.name = data.name;
    this.typeParameters = data.forwardsTo?.typeParameters ?? owner.scope.declare(data.typeParameters);
    this.forwardsTo = data.forwardsTo;
    this.calledBy = data.calledBy;
    this.isVarargs = data.isVarargs;
    this.generatedBy = data.generatedBy;
    this.#data = data;
    this.#scope = owner.scope.withVariables(this.typeParameters);
  }

  get parameters(): readonly ParameterInfo[] {
    return (this.#parameters ??= this.#data.parameters
      .slice(Number(this.isExtension))
      .map((data) => new LinkedParameter(data, this.#data, this.#scope)));
  }

  get extendedType(): Type | undefined {
    const receiver = this.isExtension ? this.#data.parameters[0] : undefined;
    return receiver && (this.#extendedType ??= this.#scope.resolve(receiver.type));
  }

  /** This static method as Groovy adds it to the class of its first parameter. */
  asExtension(isStatic: boolean): LinkedMethod {
    const modifiers = this.#data.modifiers.filter((modifier) => isStatic || modifier !== 'static');
    return new LinkedMethod(this.kind, { ...this.#data, modifiers, returnedName: undefined }, this.owner, true);
  }

  get returnType(): Type {
    return (this.#returnType ??= this.#scope.resolve(this.#data.returnType));
  }

  get exceptions(): readonly Type[] {
    return (this.#exceptions ??= this.#data.exceptions.map((ref) => this.#scope.resolve(ref)));
  }

  get returnsField(): string | undefined {
    const { returnedName: name, parameters } = this.#data;
    if (name === undefined || parameters.some((parameter) => parameter.name === name)) return undefined;
    const field = this.owner.fields.find((candidate) => candidate.name === name);
    return field && !field.annotations.includes('groovy.lang.Lazy') ? name : undefined;
  }
}
