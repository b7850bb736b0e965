import type { Declaration, Deprecation, Place } from '../model/model.js';
import type { DeclarationData } from '../declared.js';
import type { SourceFile } from '../source/source-file.js';
import type { Scope } from './scope.js';

/** A declaration whose names are resolved when they are first asked for. */
export abstract class LinkedDeclaration implements Declaration {
  abstract readonly name: string;
  readonly #data: DeclarationData;
  readonly #scope: Scope;
  readonly #file: SourceFile | undefined;
  #modifiers: ReadonlySet<string> | undefined;
  #annotations: readonly string[] | undefined;

  constructor(data: DeclarationData, scope: Scope, file: SourceFile | undefined) {
    this.#data = data;
    this.#scope = scope;
    this.#file = file;
  }

  /** Where the name stands in its source file. */
  get offset(): number | undefined {
    return this.#data.offset;
  }

  get modifiers(): ReadonlySet<string> {
    return (this.#modifiers ??= new Set(this.#data.modifiers));
  }

  get annotations(): readonly string[] {
    const scope = this.#scope;
    return (this.#annotations ??= this.#data.annotations.map(({ name }) =>
      scope.namespace.annotationName(name, scope),
    ));
  }

  get deprecation(): Deprecation | undefined {
    const { annotations, deprecation } = this.#data;
    const scope = this.#scope;
    const isDeprecated = (name: string): boolean =>
      name.endsWith('Deprecated') && scope.namespace.annotationName(name, scope) === 'java.lang.Deprecated';
    const values = this.#file && annotations.find(({ name }) => isDeprecated(name))?.values;
    if (!values) return deprecation;
    const since = /^["']([^"'\\]+)["']$/.exec(values['since'] ?? '')?.[1];
    return { ...deprecation, forRemoval: /^true\b/.test(values['forRemoval'] ?? ''), ...(since && { since }) };
  }

  get place(): Place | undefined {
    return this.offset === undefined ? undefined : this.#file?.placeAt(this.offset);
  }
}
