import {
  argumentsOf,
  callTaking,
  code,
  excerpt,
  type FieldInfo,
  isIdentifier,
  memberNameOf,
  type Node,
  operatorOf,
  resolved,
  stringLiteral,
  unparenthesized,
} from 'jvmshift';
import { nameKey } from '../names.js';
import { type Edit, errorAt } from '../plan/edits.js';
import { type Context, locationOf } from '../scan/context.js';
import { isNumber, labelOf } from '../scan/items.js';
import { addCommentedElement, commentLike } from './comments.js';
import { copyOf, numberLike, replacing } from './text.js';

const NUMBER = /^-?(?:0[xX][\da-fA-F_]+|\d[\d_]*(?:\.\d+)?(?:[eE][+-]?\d+)?)[lLfFdDgG]?$/;

export function stringLike(model: Node | undefined, value: string, { file }: Context): string {
  const isSingleQuoted = file.language === 'groovy' && !model?.text.startsWith('"');
  return stringLiteral(value, file.language, isSingleQuoted ? "'" : '"');
}

function siblingOf(context: Context, model: Node, { owner }: FieldInfo, name: string): string {
  const qualifier = model.field('object');
  if (qualifier) return `${qualifier.text}.${name}`;
  const isImported = context.root.children.some(
    (node) => node.is('import_declaration') && node.occurrences(model.text).length > 0,
  );
  return isImported ? `${owner.name}.${name}` : name;
}

/** Another constant of the model's class; if it has none of that name, a string literal may replace a string constant. */
function constantLike(context: Context, model: Node, item: string): string | undefined {
  const qualifier = model.field('object');
  const name = qualifier && item.startsWith(`${qualifier.text}.`) ? item.slice(qualifier.text.length + 1) : item;
  const field = resolved(context.types.variableOf(model));
  if (field?.kind !== 'field') {
    const looksConstant = /^\p{Lu}/u.test(name) && isIdentifier(name, context.file.language);
    return looksConstant ? copyOf(model, [replacing(model.field('field') ?? model, name)]) : undefined;
  }
  const exists = field.owner.fields.some((other) => other.name === name && other.modifiers.has('final'));
  if (exists) return siblingOf(context, model, field, name);
  const isString = context.types.isSubtypeOf(context.types.typeOf(model), 'java.lang.String') === 'yes';
  return isString ? stringLike(undefined, item, context) : undefined;
}

function itemLike(context: Context, model: Node, item: string): string | undefined {
  const label = labelOf(model);
  if (label) {
    const hasMore = label !== model && (argumentsOf(model).length > 1 || model.child('class_body'));
    return hasMore ? undefined : copyOf(model, [replacing(label, stringLike(label, item, context))]);
  }
  if (isNumber(model)) return NUMBER.test(item) ? item : undefined;
  if (model.type === 'character_literal') {
    return item.length === 1 && !/\p{C}/u.test(item) ? stringLiteral(item, 'groovy', "'") : undefined;
  }
  if (model.type !== 'class_literal') return constantLike(context, model, item);
  const type = item.replace(/\.class$/, '');
  return nameKey(type) && context.types.resolveTypeName(type, model) ? `${type}.class` : undefined;
}

function newItem(context: Context, neighbour: Node, model: Node | undefined, item: string): string {
  const text = model && itemLike(context, unparenthesized(model), item);
  if (text !== undefined) return text;
  if (!model && context.types.isSubtypeOf(context.types.typeOf(neighbour), 'java.lang.String') === 'yes') {
    return stringLike(undefined, item, context);
  }
  const problem = `${JSON.stringify(item)} cannot be written in the style of ${excerpt(model ?? neighbour)}`;
  throw errorAt(locationOf(context, neighbour), `${problem}; add it by hand, then run with --list alone`);
}

/** The operator before an item that is one of several in `a << b << c` or `a + b`. */
function linkOf(item: Node): Node | undefined {
  const { parent } = item;
  if (parent?.type !== 'binary_expression') return undefined;
  const isChained = [parent.parent, parent.field('left')].some((node) => node?.type === 'binary_expression');
  return isChained || operatorOf(parent) === '+' ? parent : undefined;
}

/** All from the end of the previous link to the item, without comments: ` << `. */
function jointOf(link: Node): string {
  const [left, right] = [link.field('left') ?? link, link.field('right') ?? link];
  const joint = link.tree.source.slice(left.end, right.start);
  return joint.includes('/') ? ` ${operatorOf(link)} ` : joint;
}

/** A call of a builder's chain without its receiver, with the line break before it: `.add("a")`. */
function callLike(call: Node, argument: string): string {
  const { source, lines } = call.tree;
  const name = call.field('name') ?? call;
  const joint = source.slice(call.field('object')?.end, name.start);
  const lineBreak = joint.includes('\n') ? '\n' : '';
  const margin = lines.indentationAt(name.start).slice(lines.indentationAt(call.start).length);
  return `${lineBreak && lineBreak + margin}.${name.text}(${argument})`;
}

function statementOf(item: Node): Node {
  return item.closest('expression_statement') ?? item;
}

function checkRoom(context: Context, item: Node): void {
  const call = callTaking(item);
  const isSingleton = call?.type === 'method_invocation' && memberNameOf(call) === 'singletonList';
  if (isSingleton)
    throw errorAt(locationOf(context, item), 'singletonList takes exactly one item; make it Arrays.asList first');
}

export function addItem(context: Context, edit: Extract<Edit, { kind: 'add item' }>, item: string): void {
  const { root } = context;
  const neighbour = root.nodeAt(edit.location);
  const model = edit.model?.path === edit.location.path ? root.nodeAt(edit.model) : undefined;
  const text = newItem(context, neighbour, model, item);
  const call = edit.neighbour.form === 'call' ? callTaking(neighbour) : null;
  if (call) return (edit.side === 'after' ? call : (call.field('object') ?? call)).wrap('', callLike(call, text));
  const link = linkOf(neighbour);
  if (link) {
    const joint = jointOf(link)
      .replace(/\r\n?/g, '\n')
      .replaceAll(`\n${root.tree.lines.indentationAt(neighbour.start)}`, '\n');
    return edit.side === 'after' ? neighbour.wrap('', joint + text) : neighbour.wrap(text + joint, '');
  }
  checkRoom(context, neighbour);
  const isElement = edit.neighbour.form === 'element';
  const place = isElement ? neighbour : statementOf(neighbour);
  const index = edit.at ? [replacing(edit.at.location, numberLike(root.nodeAt(edit.at.location), edit.at.value))] : [];
  let copy = isElement ? text : copyOf(place, [replacing(neighbour, text), ...index]);
  if (edit.comment) {
    const comment = root.nodeAt(edit.comment.location);
    const note = commentLike(comment, edit.comment.value);
    if (isElement && addCommentedElement(neighbour, comment, text, edit.side, note)) return;
    const { source, lines } = root.tree;
    const gap = source.slice(place.end, comment.start);
    if (!isElement && lines.startsLine(place.start) && /^[ \t]+$/.test(gap)) copy += gap + note;
    else if (comment.end <= place.start) copy = `${note} ${copy}`;
  }
  if (edit.side === 'after') place.insertAfter(copy);
  else place.insertBefore(copy);
}

export function removeItem(context: Context, edit: Extract<Edit, { kind: 'remove item' }>): void {
  const item = context.root.nodeAt(edit.location);
  const link = edit.item.form === 'call' ? callTaking(item) : linkOf(item);
  const left = link?.field('left') ?? link?.field('object');
  if (link && left) return link.replaceWith(code`${left}`);
  checkRoom(context, item);
  (edit.item.form === 'element' ? item : statementOf(item)).remove();
}
