import type { Declaration, Deprecation, Place } from '../model/model.js';
import { simpleNameOf } from '../../syntax/names.js';
import { type AnnotationData, type DeclarationData, INLINE_ME, inlineMeOf } from '../declared.js';
import { stringsInValue } from '../source/annotation-strings.js';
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
    const { deprecation } = this.#data;
    const values = this.#writtenValuesOf('java.lang.Deprecated');
    if (!values) return deprecation && { ...deprecation, ...this.#inlining };
    const since = /^["']([^"'\\]+)["']$/.exec(values['since'] ?? '')?.[1];
    const forRemoval = /^true\b/.test(values['forRemoval'] ?? '');
    return { ...deprecation, forRemoval, ...(since && { since }), ...this.#inlining };
  }

  get place(): Place | undefined {
    return this.offset === undefined ? undefined : this.#file?.placeAt(this.offset);
  }

  get #inlining(): Pick<Deprecation, 'inlineMe'> {
    const values = this.#writtenValuesOf(INLINE_ME);
    const language = this.#file?.language ?? 'java';
    const inlineMe = values && inlineMeOf((element) => stringsInValue(values[element] ?? '', language));
    return inlineMe ? { inlineMe } : {};
  }

  /** The values of an annotation that the declaration has in a source file. */
  #writtenValuesOf(canonicalName: string): AnnotationData['values'] | undefined {
    const scope = this.#scope;
    const isIt = ({ name }: AnnotationData): boolean =>
      simpleNameOf(name) === simpleNameOf(canonicalName) &&
      scope.namespace.annotationName(name, scope) === canonicalName;
    return this.#file && this.#data.annotations.find(isIt)?.values;
  }
}
