import { isIdentifier } from '../../syntax/literals.js';
import { arrayRef, primitiveRef } from '../declared.js';
import type { ComponentData, FieldData, Heading, MethodData, TypeRef } from '../declared.js';
import { readDimensions, readHeading, readList, readType, readTypeParameters, readTypesAfter } from './java-phrases.js';
import { type JavaTokens, Mismatch } from '../../syntax/java-tokens.js';

export interface MemberLists {
  readonly fields: FieldData[];
  readonly methods: MethodData[];
  readonly constructors: MethodData[];
}

function readParameter(tokens: JavaTokens): ComponentData {
  const heading = readHeading(tokens);
  const written = readType(tokens);
  const isVarargs = tokens.accept('.') && tokens.accept('.') && tokens.accept('.');
  const offset = tokens.start;
  let name = tokens.word();
  while (tokens.accept('.')) name = tokens.word();
  return { ...heading, name, offset, isVarargs, type: arrayRef(readDimensions(tokens, written), isVarargs ? 1 : 0) };
}

/** A method's parameters or a record's components, without a receiver parameter (JLS 8.4). */
export function readParameters(tokens: JavaTokens): ComponentData[] {
  tokens.expect('(');
  const parameters = tokens.at(')') ? [] : readList(tokens, ',', () => readParameter(tokens));
  tokens.expect(')');
  return parameters.filter(({ name }) => name !== 'this');
}

function returnedName(body: JavaTokens): string | undefined {
  const tokens = body.ahead();
  if (!tokens.accept('return') || (tokens.accept('this') && !tokens.accept('.')) || !tokens.isWord) return undefined;
  const name = tokens.take();
  return tokens.accept(';') && tokens.at('}') && isIdentifier(name, 'java') ? name : undefined;
}

type MethodStart = Pick<MethodData, keyof Heading | 'typeParameters' | 'returnType'>;

function readMethod(tokens: JavaTokens, start: MethodStart): MethodData {
  const offset = tokens.start;
  const name = tokens.word();
  const isCompact = tokens.at('{');
  const parameters = isCompact ? [] : readParameters(tokens);
  const returnType = readDimensions(tokens, start.returnType);
  const exceptions = readTypesAfter(tokens, 'throws');
  if (tokens.accept('default')) tokens.skipTo(';');
  const hasBody = tokens.at('{');
  const returned = hasBody ? returnedName(tokens) : undefined;
  if (hasBody) tokens.skipGroup();
  else tokens.expect(';');
  return {
    modifiers: start.modifiers,
    annotations: start.annotations,
    deprecation: start.deprecation,
    typeParameters: start.typeParameters,
    name,
    offset,
    parameters,
    isVarargs: parameters.at(-1)?.isVarargs ?? false,
    returnType,
    exceptions,
    hasBody,
    isCompact,
    returnedName: returned,
  };
}

/** Tells the comma of `a = 1, b;` from that of `a = new Pair<A, B>();`. */
function startsDeclarator(comma: JavaTokens): boolean {
  const tokens = comma.ahead();
  while (tokens.isWord || tokens.at(',') || tokens.at('[') || tokens.at(']')) tokens.take();
  return tokens.at('=') || tokens.at(';');
}

function readDeclarator(tokens: JavaTokens, heading: Heading, written: TypeRef): FieldData {
  const offset = tokens.start;
  const name = tokens.word();
  const type = readDimensions(tokens, written);
  const hasInitializer = tokens.at('=');
  if (hasInitializer) {
    do {
      tokens.take();
      tokens.skipTo(',;');
    } while (tokens.at(',') && !startsDeclarator(tokens));
  }
  return { ...heading, name, offset, type, hasInitializer };
}

/** Reads the field, method or constructor that follows its heading. */
export function readMember(tokens: JavaTokens, before: Heading, className: string, into: MemberLists): void {
  const typeParameters = readTypeParameters(tokens);
  // JLS 8.4: a method's annotations may also follow its type parameters.
  const later = tokens.at('@') ? readHeading(tokens).annotations : undefined;
  const heading = later ? { ...before, annotations: [...before.annotations, ...later] } : before;
  if (tokens.at(className) && /^[({]$/.test(tokens.ahead().token)) {
    into.constructors.push(readMethod(tokens, { ...heading, typeParameters, returnType: primitiveRef('void') }));
    return;
  }
  const type = readType(tokens);
  if (!tokens.isWord) throw new Mismatch();
  if (tokens.ahead().at('(')) {
    into.methods.push(readMethod(tokens, { ...heading, typeParameters, returnType: type }));
    return;
  }
  for (const field of readList(tokens, ',', () => readDeclarator(tokens, heading, type))) into.fields.push(field);
  tokens.expect(';');
}

export function readEnumConstant(tokens: JavaTokens, type: TypeRef): FieldData {
  const heading = readHeading(tokens);
  const offset = tokens.start;
  const name = tokens.word();
  if (tokens.at('(')) tokens.skipGroup();
  if (tokens.at('{')) tokens.skipGroup();
  return { ...heading, modifiers: ['public', 'static', 'final'], name, offset, type, hasInitializer: true };
}

/** Skips a member. It always advances, unless it is at the end of the class. */
export function skipMember(tokens: JavaTokens): void {
  tokens.skipTo('{;=');
  if (tokens.at('=')) tokens.skipTo(';');
  if (tokens.at('{')) tokens.skipGroup();
  else if (!tokens.at('}')) tokens.take();
}
