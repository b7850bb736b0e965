/** The parts that Java's declarations are made of, each read from the cursor's place. */

import type { ImportParts } from '../../syntax/declarations.js';
import { endOfShebang } from '../../syntax/lexer.js';
import { MAX_NESTING } from '../../syntax/limits.js';
import { arrayRef, isPrimitiveName, primitiveRef } from '../declared.js';
import type { AnnotationData, ClassRef, Heading, TypeParameterData, TypeRef } from '../declared.js';
import { deprecationInJavadoc } from './javadoc.js';
import { JavaTokens, Mismatch, unlessMismatch } from '../../syntax/java-tokens.js';

const MODIFIER =
  /^(public|protected|private|static|final|abstract|default|native|synchronized|transient|volatile|strictfp|sealed)$/;

export function readList<Item>(tokens: JavaTokens, separator: string, read: () => Item): Item[] {
  const items = [read()];
  while (tokens.accept(separator)) items.push(read());
  return items;
}

/** A dot that does not start `...`. */
function isAtDot({ token, text, start }: JavaTokens): boolean {
  return token === '.' && text[start + 1] !== '.';
}

export function readDottedName(tokens: JavaTokens): string {
  let name = tokens.word();
  while (isAtDot(tokens)) name += tokens.take() + tokens.word();
  return name;
}

function readElement(tokens: JavaTokens): [string, string] {
  const isNamed = tokens.isWord && tokens.ahead().at('=');
  const name = isNamed ? tokens.take() : 'value';
  if (isNamed) tokens.take();
  const { start } = tokens;
  tokens.skipTo(',');
  return [name, tokens.text.slice(start, tokens.start).trim()];
}

function readAnnotation(tokens: JavaTokens): AnnotationData {
  tokens.expect('@');
  const name = readDottedName(tokens);
  if (!tokens.accept('(') || tokens.accept(')')) return { name, values: {} };
  const values = Object.fromEntries(readList(tokens, ',', () => readElement(tokens)));
  tokens.expect(')');
  return { name, values };
}

function skipAnnotations(tokens: JavaTokens): void {
  while (tokens.at('@')) readAnnotation(tokens);
}

export function readHeading(tokens: JavaTokens): Heading {
  const deprecation = deprecationInJavadoc(tokens.javadoc);
  const modifiers: string[] = [];
  const annotations: AnnotationData[] = [];
  for (;;) {
    if (MODIFIER.test(tokens.token)) modifiers.push(tokens.take());
    else if (tokens.at('@') && !tokens.ahead().at('interface')) annotations.push(readAnnotation(tokens));
    else if (tokens.at('non') && tokens.ahead().at('-')) modifiers.push(tokens.take() + tokens.take() + tokens.take());
    else return { modifiers, annotations, deprecation };
  }
}

/** `type` with the `[]` that follow here. */
export function readDimensions(tokens: JavaTokens, type: TypeRef): TypeRef {
  let dimensions = 0;
  for (skipAnnotations(tokens); tokens.accept('['); skipAnnotations(tokens)) {
    tokens.expect(']');
    dimensions++;
  }
  return arrayRef(type, dimensions);
}

export function readTypeArgument(tokens: JavaTokens, depth: number): TypeRef {
  skipAnnotations(tokens);
  if (!tokens.accept('?')) return readType(tokens, depth);
  if (tokens.accept('extends')) return { kind: 'wildcard', upper: readType(tokens, depth) };
  return tokens.accept('super') ? { kind: 'wildcard', lower: readType(tokens, depth) } : { kind: 'wildcard' };
}

export function readTypeArguments(tokens: JavaTokens, depth = 0): TypeRef[] {
  if (!tokens.accept('<') || tokens.accept('>')) return [];
  if (depth > MAX_NESTING) throw new Mismatch();
  const typeArguments = readList(tokens, ',', () => readTypeArgument(tokens, depth + 1));
  tokens.expect('>');
  return typeArguments;
}

export function readClassType(tokens: JavaTokens, depth = 0): ClassRef {
  skipAnnotations(tokens);
  let type: ClassRef = { kind: 'written', name: tokens.word(), arguments: readTypeArguments(tokens, depth) };
  while (isAtDot(tokens)) {
    tokens.take();
    skipAnnotations(tokens);
    const name = tokens.word();
    const typeArguments = readTypeArguments(tokens, depth);
    type =
      type.arguments.length > 0
        ? { kind: 'written', name, arguments: typeArguments, outer: type }
        : { ...type, name: `${type.name}.${name}`, arguments: typeArguments };
  }
  return type;
}

export function readType(tokens: JavaTokens, depth = 0): TypeRef {
  skipAnnotations(tokens);
  const { token } = tokens;
  if (!isPrimitiveName(token)) return readDimensions(tokens, readClassType(tokens, depth));
  tokens.take();
  return readDimensions(tokens, primitiveRef(token));
}

/** The types after `keyword`, if that comes next. */
export function readTypesAfter(tokens: JavaTokens, keyword: string, separator = ','): TypeRef[] {
  return tokens.accept(keyword) ? readList(tokens, separator, () => readType(tokens)) : [];
}

export function readTypeParameters(tokens: JavaTokens): TypeParameterData[] {
  if (!tokens.accept('<')) return [];
  const parameters = readList(tokens, ',', () => {
    skipAnnotations(tokens);
    return { name: tokens.word(), bounds: readTypesAfter(tokens, 'extends', '&') };
  });
  tokens.expect('>');
  return parameters;
}

export function readImport(tokens: JavaTokens): ImportParts {
  tokens.expect('import');
  const isStatic = tokens.accept('static');
  const isModule = tokens.at('module') && tokens.ahead().isWord && tokens.accept('module');
  const parts = readList(tokens, '.', () => (tokens.at('*') ? tokens.take() : tokens.word()));
  const isWildcard = parts.at(-1) === '*';
  return { name: parts.slice(0, isWildcard ? -1 : undefined).join('.'), isStatic, isWildcard, isModule, alias: null };
}

/** The package that a Java or Groovy text declares; the two write it alike. */
export function declaredPackage(text: string): string {
  const tokens = new JavaTokens(text, endOfShebang(text));
  return unlessMismatch(() => {
    readHeading(tokens);
    return tokens.accept('package') ? readDottedName(tokens) : '';
  }, '');
}
