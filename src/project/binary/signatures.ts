import type { PrimitiveName } from '../model/model.js';
import { arrayRef, primitiveRef, writtenRef } from '../declared.js';
import type { ClassRef, TypeParameterData, TypeRef } from '../declared.js';

const PRIMITIVES: Readonly<Record<string, PrimitiveName>> = {
  B: 'byte',
  C: 'char',
  D: 'double',
  F: 'float',
  I: 'int',
  J: 'long',
  S: 'short',
  V: 'void',
  Z: 'boolean',
};
const NAME = /[^.;<>:]+/y;

/** A cursor in a generic signature (JVMS 4.7.9.1). */
export class Signature {
  #at = 0;

  constructor(private readonly text: string) {}

  accept(character: string): boolean {
    if (this.text[this.#at] !== character) return false;
    this.#at++;
    return true;
  }

  typeParameters(): TypeParameterData[] {
    const parameters: TypeParameterData[] = [];
    if (!this.accept('<')) return parameters;
    while (!this.accept('>')) {
      const name = this.#name();
      const bounds: TypeRef[] = [];
      while (this.accept(':')) if (this.text[this.#at] !== ':') bounds.push(this.type());
      parameters.push({ name, bounds });
    }
    return parameters;
  }

  /** The types up to `closer`, or to the end. */
  types(closer?: string): TypeRef[] {
    const types: TypeRef[] = [];
    while (closer ? !this.accept(closer) : this.#at < this.text.length) types.push(this.type());
    return types;
  }

  type(): TypeRef {
    const tag = this.text.charAt(this.#at++);
    switch (tag) {
      case 'L':
        return this.#classType();
      case 'T': {
        const variable = writtenRef(this.#name());
        this.accept(';');
        return variable;
      }
      case '[':
        return arrayRef(this.type());
      case '^':
        return this.type();
      case '*':
        return { kind: 'wildcard' };
      case '+':
        return { kind: 'wildcard', upper: this.type() };
      case '-':
        return { kind: 'wildcard', lower: this.type() };
      default:
        return primitiveRef(PRIMITIVES[tag] ?? this.#fail());
    }
  }

  #classType(): ClassRef {
    let type: ClassRef | undefined;
    do {
      const name = this.#name();
      const typeArguments = this.accept('<') ? this.types('>') : [];
      type = { kind: 'binary', name, arguments: typeArguments, ...(type && { outer: type }) };
    } while (this.accept('.'));
    return this.accept(';') ? type : this.#fail();
  }

  #name(): string {
    NAME.lastIndex = this.#at;
    const name = NAME.exec(this.text)?.[0] ?? this.#fail();
    this.#at += name.length;
    return name;
  }

  #fail(): never {
    throw new Error(`the signature ${this.text} is malformed`);
  }
}
