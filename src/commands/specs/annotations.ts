import type { FileScope } from '../../project/contracts.js';
import { annotationName, annotationsOf, annotationValue } from '../../syntax/declarations.js';
import { unparenthesized } from '../../syntax/expressions.js';
import { stringValue } from '../../syntax/literals.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { Mark } from './model.js';

const SPOCK_PACKAGE = 'spock.lang.';

const MARKING: ReadonlyMap<string, { readonly kind: Mark['kind']; readonly reasonIn: string }> = new Map([
  ['Ignore', { kind: 'ignored', reasonIn: 'value' }],
  ['IgnoreIf', { kind: 'ignored', reasonIn: 'reason' }],
  ['Requires', { kind: 'ignored', reasonIn: 'reason' }],
  ['PendingFeature', { kind: 'pending', reasonIn: 'reason' }],
  ['PendingFeatureIf', { kind: 'pending', reasonIn: 'reason' }],
]);

export interface SpockAnnotation {
  /** The simple name, whatever alias is written. */
  readonly name: string;
  readonly node: SyntaxNode;
}

/** Without Spock's jar, a name from `import spock.lang.*` resolves to nothing, and so counts as Spock's. */
export function spockAnnotationsOf(declaration: SyntaxNode, scope: FileScope): SpockAnnotation[] {
  return annotationsOf(declaration).flatMap((node) => {
    const written = annotationName(node);
    const type = scope.resolveTypeName(written, node);
    if (type?.kind !== 'class') return { name: written, node };
    return type.name.startsWith(SPOCK_PACKAGE) ? { name: type.name.slice(SPOCK_PACKAGE.length), node } : [];
  });
}

function constantNamed(name: SyntaxNode): SyntaxNode | undefined {
  const owner = name.closest('class_declaration')?.field('body');
  const declarators = owner?.namedChildren.flatMap((member) => member.fields('declarator'));
  return declarators?.find((declarator) => declarator.field('name')?.text === name.text)?.field('value') ?? undefined;
}

/** The value of string literals and of the class's own constants, joined by `+`. Any other part stays as written. */
function textOf(expression: SyntaxNode): string {
  let text = '';
  const followed = new Set<SyntaxNode>();
  const pending = [expression];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const part = unparenthesized(next);
    const constant = part.type === 'identifier' && !followed.has(part) ? constantNamed(part) : undefined;
    followed.add(part);
    if (constant) pending.push(constant);
    else if (part.type === 'binary_expression' && part.field('operator')?.type === '+') {
      pending.push(...part.fields('right'), ...part.fields('left'));
    } else text += stringValue(part) ?? part.text;
  }
  return text;
}

/** Text that starts right after the opening quotes has no indentation to share. */
export function withoutMargin(text: string): string {
  const [first = '', ...rest] = text.split(/\r\n?|\n/).map((line) => line.trimEnd());
  const margin = rest.reduce((least, line) => (line ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return [first.trimStart(), ...rest.map((line) => line.slice(margin))].join('\n').replace(/^\n+/, '').trimEnd();
}

function elementText(annotation: SyntaxNode, element: string): string | null {
  const value = annotationValue(annotation, element);
  return (value && withoutMargin(textOf(value))) || null;
}

/** The text of `@Title` or `@Narrative`. */
export function proseOf(annotations: readonly SpockAnnotation[], wanted: string): string | null {
  const annotation = annotations.find(({ name }) => name === wanted);
  return annotation ? elementText(annotation.node, 'value') : null;
}

function conditionOf(annotation: SyntaxNode): string | null {
  const value = annotationValue(annotation);
  if (!value) return null;
  return value.type === 'closure' ? value.text.slice(1, -1).trim() : value.text;
}

export function marksOf(annotations: readonly SpockAnnotation[]): Mark[] {
  return annotations.flatMap(({ name, node }) => {
    const marking = MARKING.get(name);
    if (!marking) return [];
    const condition = /If$|^Requires$/.test(name) ? conditionOf(node) : null;
    return { kind: marking.kind, annotation: name, condition, reason: elementText(node, marking.reasonIn) };
  });
}

/** A mark on a specification holds for its subclasses only if it says so. */
export function isInherited({ node }: SpockAnnotation): boolean {
  return annotationValue(node, 'inherited')?.type === 'true';
}
