import type { FieldInfo, MethodInfo, ParameterInfo, Type, TypeVariable } from '../model/model.js';
import type { FieldData, MethodData, ParameterData } from '../declared.js';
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
  readonly #scope: Scope;
  #type: Type | undefined;

  constructor(data: ParameterData, scope: Scope) {
    this.name = data.name;
    this.#data = data;
    this.#scope = scope;
  }

  get type(): Type {
    return (this.#type ??= this.#scope.resolve(this.#data.type));
  }
}

export class LinkedMethod extends LinkedDeclaration implements MethodInfo {
  readonly name: string;
  readonly typeParameters: readonly TypeVariable[];
  readonly isVarargs: boolean;
  readonly generatedBy: MethodInfo['generatedBy'];
  readonly forwardsTo: MethodInfo | undefined;
  readonly #data: MethodData;
  readonly #scope: Scope;
  #parameters: readonly ParameterInfo[] | undefined;
  #returnType: Type | undefined;
  #exceptions: readonly Type[] | undefined;

  constructor(
    readonly kind: MethodInfo['kind'],
    data: MethodData,
    readonly owner: LinkedClass,
  ) {
    super(data, owner.scope, owner.file);
    this.name = data.name;
    this.typeParameters = data.forwardsTo?.typeParameters ?? owner.scope.declare(data.typeParameters);
    this.forwardsTo = data.forwardsTo;
    this.isVarargs = data.isVarargs;
    this.generatedBy = data.generatedBy;
    this.#data = data;
    this.#scope = owner.scope.withVariables(this.typeParameters);
  }

  get parameters(): readonly ParameterInfo[] {
    return (this.#parameters ??= this.#data.parameters.map((data) => new LinkedParameter(data, this.#scope)));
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
