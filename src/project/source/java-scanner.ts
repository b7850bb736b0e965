/**
 * Reads the declarations of a Java file straight from its text. A question about one file touches dozens of others,
 * whose method bodies do not matter; skipping those is many times quicker than building their trees.
 */

import type { ImportParts } from '../../syntax/declarations.js';
import { endOfShebang } from '../../syntax/lexer.js';
import { MAX_NESTING } from '../../syntax/limits.js';
import { bareClass, COMPLETE, INCOMPLETE, NO_MEMBERS, writtenRef } from '../declared.js';
import type { ClassData, FileData, Heading } from '../declared.js';
import { type MemberLists, readEnumConstant, readMember, readParameters, skipMember } from './java-members.js';
import { readDottedName, readHeading, readImport, readTypeParameters, readTypesAfter } from './java-phrases.js';
import { JavaTokens, Mismatch } from '../../syntax/java-tokens.js';
import { mayDeclareClassAfter } from './name-search.js';

/** With `classes`, fields, methods and constructors are passed over. */
export type ScanDetail = 'classes' | 'members';

interface Body extends MemberLists {
  readonly className: string;
  readonly depth: number;
  readonly classes: ClassData[];
  isDamaged: boolean;
}

function emptyBody(className: string, depth: number): Body {
  return { className, depth, fields: [], methods: [], constructors: [], classes: [], isDamaged: false };
}

export function classKindAt(tokens: JavaTokens): ClassData['kind'] | undefined {
  const { token } = tokens;
  if (token === 'class' || token === 'interface' || token === 'enum') return token;
  if (token === '@') return 'annotation';
  if (token !== 'record') return undefined;
  const name = tokens.ahead();
  return name.isWord && /^[(<]$/.test(name.ahead().token) ? 'record' : undefined;
}

/** Runs `read`. Where the text is not Java, notes the damage and goes on after the member. */
function recovering(tokens: JavaTokens, body: Body, read: () => void): void {
  const { start } = tokens;
  try {
    read();
  } catch (error) {
    if (!(error instanceof Mismatch)) throw error;
    body.isDamaged = true;
    tokens.seek(start);
    skipMember(tokens);
  }
}

function readEnumConstants(tokens: JavaTokens, body: Body): void {
  while (!tokens.at(';') && !tokens.at('}')) {
    if (!tokens.accept(',')) body.fields.push(readEnumConstant(tokens, writtenRef(body.className)));
  }
}

function readDeclaration(tokens: JavaTokens, heading: Heading, body: Body, detail: ScanDetail): void {
  const kind = classKindAt(tokens);
  if (kind) body.classes.push(readClass(tokens, heading, kind, body.depth + 1, detail));
  else if (detail === 'classes' || tokens.at('{') || tokens.at(';')) skipMember(tokens);
  else readMember(tokens, heading, body.className, body);
}

function readClass(
  tokens: JavaTokens,
  heading: Heading,
  kind: ClassData['kind'],
  depth: number,
  detail: ScanDetail,
): ClassData {
  if (depth > MAX_NESTING) throw new Mismatch();
  tokens.accept('@');
  tokens.take();
  const offset = tokens.start;
  const name = tokens.word();
  const typeParameters = readTypeParameters(tokens);
  const components = kind === 'record' ? readParameters(tokens) : [];
  const extended = readTypesAfter(tokens, 'extends');
  const implemented = readTypesAfter(tokens, 'implements');
  readTypesAfter(tokens, 'permits');
  tokens.expect('{');

  const body = emptyBody(name, depth);
  if (detail === 'classes' && depth === 1 && !mayDeclareClassAfter(tokens.text, tokens.start))
    tokens.seek(tokens.text.length);
  else if (kind === 'enum') recovering(tokens, body, () => readEnumConstants(tokens, body));
  while (tokens.token && !tokens.at('}')) {
    recovering(tokens, body, () => readDeclaration(tokens, readHeading(tokens), body, detail));
  }
  const incomplete = tokens.accept('}') && !body.isDamaged ? COMPLETE : INCOMPLETE;
  const { fields, methods, constructors, classes } = body;
  return {
    ...heading,
    kind,
    name,
    offset,
    typeParameters,
    superclass: kind === 'interface' ? undefined : extended[0],
    interfaces: kind === 'interface' ? extended : implemented,
    classes,
    members: detail === 'members' ? { fields, methods, constructors, components, incomplete } : undefined,
  };
}

/** The class whose keyword stands at the cursor, without its members. */
export function skimClass(tokens: JavaTokens): ClassData {
  return readClass(tokens, { modifiers: [], annotations: [] }, classKindAt(tokens) ?? 'class', 0, 'classes');
}

/** After a stray `}` the rest of a class's members lie outside it. */
function asIncomplete(data: ClassData): ClassData {
  return { ...data, members: data.members && { ...data.members, incomplete: INCOMPLETE } };
}

/** `fileClassName` names the class of a compact source file (JLS 7.3). */
export function scanJava(text: string, fileClassName: string, detail: ScanDetail): FileData {
  const tokens = new JavaTokens(text, endOfShebang(text));
  const body = emptyBody(fileClassName, 0);
  const imports: ImportParts[] = [];
  let packageName = '';
  while (tokens.token) {
    if (tokens.accept('}')) body.isDamaged = true;
    recovering(tokens, body, () => {
      const heading = readHeading(tokens);
      if (tokens.accept('package')) packageName = readDottedName(tokens);
      else if (tokens.at('import')) imports.push(readImport(tokens));
      else if (tokens.at('module') || tokens.at('open')) skipMember(tokens);
      else readDeclaration(tokens, heading, body, classKindAt(tokens) ? detail : 'members');
    });
  }
  const { fields, methods, isDamaged } = body;
  const isCompact = methods.length > 0 && !packageName && !isDamaged;
  return {
    packageName,
    imports,
    classes: isDamaged ? body.classes.map(asIncomplete) : body.classes,
    script: isCompact ? bareClass(fileClassName, 'class', { ...NO_MEMBERS, fields, methods }) : undefined,
    isDamaged,
  };
}
