import { accessorName, type Node, stringLiteral } from 'jvmshift';
import { BOUND, CONSTRAINED } from './annotations.js';
import { type Bean, memberNodesOf } from './bean.js';
import type { Properties } from './properties.js';
import { type Support, supportClassOf, type SupportMethod } from './support.js';

const VETO_EXCEPTION = 'java.beans.PropertyVetoException';

function isMajority(votes: readonly boolean[]): boolean {
  return votes.filter(Boolean).length * 2 > votes.length;
}

/** Writes the new members of a class with the semicolons, quotes and braces that the class has. */
export class MemberWriter {
  readonly #body: Node;
  readonly #semicolon: string;
  readonly #quote: '"' | "'";
  readonly #beforeBrace: string;

  constructor(bean: Bean) {
    const { body } = bean;
    const { lines, root } = body.tree;
    const members = memberNodesOf(bean);
    const fields = members.filter(({ type, end }) => type === 'field_declaration' && lines.endsLine(end));
    const strings = root.descendants('string_literal').filter((literal) => !literal.child('string_interpolation'));
    const blocks = members.flatMap((member) => (member.type === 'method_declaration' ? member.fields('body') : []));
    this.#body = body;
    this.#semicolon = isMajority(fields.map(({ text }) => text.endsWith(';'))) ? ';' : '';
    this.#quote = isMajority(strings.map(({ text }) => text.startsWith('"'))) ? '"' : "'";
    const braces = blocks.length > 0 ? blocks : [body];
    this.#beforeBrace = isMajority(braces.map(({ start }) => lines.startsLine(start))) ? '\n' : ' ';
  }

  field({ kind, fieldName }: Support): string {
    const type = this.#type(supportClassOf(kind));
    return `private final ${type} ${fieldName} = new ${type}(this)${this.#semicolon}`;
  }

  /** With `isHidden`, the getter is marked so that AST transformations do not take it for a property. */
  supportMethod({ kind, fieldName }: Support, { name, role, parameters }: SupportMethod, isHidden: boolean): string {
    const listener = `java.beans.${kind.word}ChangeListener`;
    const types = { name: 'java.lang.String', listener, oldValue: 'java.lang.Object', newValue: 'java.lang.Object' };
    const declared = parameters.map((parameter) => `${this.#type(types[parameter])} ${parameter}`).join(', ');
    const receiver = fieldName in types ? `this.${fieldName}` : fieldName;
    const call = `${receiver}.${name}(${parameters.join(', ')})`;
    if (role === 'get') {
      const mark = isHidden && parameters.length === 0 ? `@${this.#type('groovy.transform.Internal')}\n` : '';
      return this.#method(`${mark}${this.#type(listener)}[] ${name}(${declared})`, [`return ${call}`]);
    }
    return this.#method(`void ${name}(${declared})${this.#throws(role === 'fire' && kind === CONSTRAINED)}`, [call]);
  }

  /** The old value is read after the vetoers were asked, since one of them may set the property itself. */
  setter(name: string, { declaration, kinds }: Properties): string {
    const written = declaration.field('type')?.text;
    const type = written === 'var' ? undefined : written;
    const literal = stringLiteral(name, 'groovy', this.#quote);
    const head = `void ${accessorName('set', name)}(${type ? `${type} ` : ''}value)${this.#throws(kinds.has(CONSTRAINED))}`;
    return this.#method(head, [
      kinds.has(CONSTRAINED) && `fireVetoableChange(${literal}, this.${name}, value)`,
      kinds.has(BOUND) && `${type ?? 'def'} oldValue = this.${name}`,
      `this.${name} = value`,
      kinds.has(BOUND) && `firePropertyChange(${literal}, oldValue, value)`,
    ]);
  }

  #type(name: string): string {
    return this.#body.importType(name);
  }

  #throws(mayBeVetoed: boolean): string {
    return mayBeVetoed ? ` throws ${this.#type(VETO_EXCEPTION)}` : '';
  }

  #method(head: string, statements: readonly (string | false)[]): string {
    const lines = statements.flatMap((statement) => (statement ? `    ${statement}${this.#semicolon}\n` : []));
    return `${head}${this.#beforeBrace}{\n${lines.join('')}}`;
  }
}
