import type { ClassOutline, FileOutline, MemberOutline, MethodOutline, ParameterOutline } from '../commands/exports.js';
import { append } from '../source/groups.js';
import { isIdentifier, stringLiteral } from '../syntax/literals.js';
import { oneLine } from './answers.js';
import { type Palette, printable } from './terminal.js';

const INDENT = '  ';

type Word = string | false | null | undefined;

function words(...parts: readonly (Word | readonly Word[])[]): string {
  return printable(oneLine(parts.flat().filter(Boolean).join(' ')));
}

function clause(keyword: string, types: readonly string[]): Word {
  return types.length > 0 && `${keyword} ${types.join(', ')}`;
}

function angled(typeParameters: readonly string[]): string {
  return typeParameters.length > 0 ? `<${typeParameters.join(', ')}>` : '';
}

function parameterText({ annotations, modifiers, type, varargs, name, default: value }: ParameterOutline): string {
  return words(annotations, modifiers, `${type ?? ''}${varargs ? '...' : ''}`, name, value !== null && `= ${value}`);
}

function methodText(method: MethodOutline): string {
  const { kind, name, returnType, typeParameters, parameters, throws } = method;
  if (kind === 'initializer') return 'initializer';
  const shownName = isIdentifier(name, 'java') ? name : stringLiteral(name, 'java');
  return words(
    angled(typeParameters),
    kind === 'method' && (returnType ?? 'def'),
    `${shownName}(${parameters.map(parameterText).join(', ')})`,
    clause('throws', throws),
    method.default !== null && `default ${method.default}`,
  );
}

function signature(member: MemberOutline): string {
  const { annotations, modifiers, kind, name } = member;
  if ('parameters' in member) return words(annotations, modifiers, methodText(member));
  return words(annotations, modifiers, kind !== 'enum-constant' && (member.type ?? 'def'), name);
}

function remarkOn({ kind, overrides = [], ...member }: MemberOutline): string {
  const isPlain = 'parameters' in member || kind === 'field';
  return [!isPlain && kind.replace('-', ' '), clause('wins over', overrides)].filter(Boolean).join('; ');
}

function header(outline: ClassOutline): string {
  const { annotations, modifiers, kind, nesting, typeParameters } = outline;
  const name = nesting === 'top-level' ? outline.qualifiedName : outline.name;
  return words(
    annotations,
    (nesting === 'local' || nesting === 'anonymous') && nesting,
    modifiers,
    kind === 'annotation' ? '@interface' : kind,
    name && name + angled(typeParameters),
    clause('extends', outline.extends),
    clause('implements', outline.implements),
    clause('permits', outline.permits),
  );
}

/** The text as in the file, except that control characters are made harmless for a terminal. */
function verbatim(body: string): string {
  return body.replace(/[^\r\n]+|\r(?!\n)/g, printable);
}

class OutlineWriter {
  readonly lines: string[] = [];
  readonly #nested = new Map<string | null, ClassOutline[]>();

  constructor(
    file: FileOutline,
    private readonly palette: Palette,
  ) {
    for (const outline of file.classes) append(this.#nested, outline.enclosing, outline);
    this.lines.push(palette.bold(printable(file.path)));
    for (const outline of this.#nested.get(null) ?? []) this.#writeClass(outline, INDENT);
  }

  #writeClass(outline: ClassOutline, indent: string): void {
    const { palette } = this;
    const inner = indent + INDENT;
    this.lines.push(`${indent}${palette.cyan(header(outline))}  ${palette.dim(`${outline.line}:${outline.column}`)}`);
    const facts = [
      clause('traits, as applied (the first wins):', outline.traits),
      clause('self types:', outline.selfTypes),
      clause('not found, so traits and members may be missing:', outline.unresolved),
    ];
    for (const fact of facts) if (fact) this.lines.push(inner + palette.yellow(printable(fact)));
    const own = outline.members.filter(({ inheritedFrom }) => !inheritedFrom);
    const parts = [...own, ...(this.#nested.get(outline.qualifiedName) ?? [])];
    for (const part of parts.sort((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0))) {
      if ('members' in part) this.#writeClass(part, inner);
      else this.#writeMember(part, inner);
    }
    for (const member of outline.members) if (member.inheritedFrom) this.#writeMember(member, inner);
  }

  #writeMember(member: MemberOutline, indent: string): void {
    const { inheritedFrom, line, column, body } = member;
    const place = line !== null && `${inheritedFrom?.path ? `${inheritedFrom.path}:` : ''}${line}:${column}`;
    const remark = remarkOn(member);
    const note = words(inheritedFrom && `from ${inheritedFrom.class}`, place, remark && `(${remark})`);
    this.lines.push(`${indent}${signature(member)}  ${this.palette.dim(note)}`);
    if (body) this.lines.push(indent + INDENT + verbatim(body));
  }
}

export function outlineText(file: FileOutline, palette: Palette): string {
  return `${new OutlineWriter(file, palette).lines.join('\n')}\n`;
}
