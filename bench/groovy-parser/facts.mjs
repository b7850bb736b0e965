// The facts of our tree, spelled as GroovyFacts.java spells those of Groovy's: "LINE KIND DESCRIPTION".

const children = (node) => node?.namedChildren.filter((child) => !child.isExtra) ?? [];
const field = (node, name) => node.childForFieldName(name);
const isInterpolation = (node) => node.type === 'string_interpolation';

function withoutParentheses(node) {
  while (node.type === 'parenthesized_expression') [node] = children(node);
  return node;
}

function plain(written) {
  const node = withoutParentheses(written);
  const quoted = node.type === 'string_literal' && !children(node).some(isInterpolation);
  if (!quoted && written.childCount > 0) return '?';
  const name = quoted ? node.text.slice(node.firstChild.text.length, -node.lastChild.text.length) : node.text;
  return /^[A-Za-z_][\w$]*$/.test(name) ? name : '?';
}

/** Named arguments count as one, the map that they are passed in. */
function argumentCount(call) {
  const all = children(field(call, 'arguments'));
  const positional = all.filter((argument) => argument.type !== 'map_item').length;
  return positional + Number(positional < all.length) + call.childrenForFieldName('closure').length;
}

function parameterCount(node) {
  const parameters = field(node, 'parameters');
  if (parameters?.type === 'identifier') return 1;
  return children(parameters).length;
}

function calledName(call) {
  const name = field(call, 'name');
  if (name) return plain(name);
  const { type } = field(call, 'object');
  return type === 'this' || type === 'super' ? type : 'call';
}

function createdType(creation) {
  const type = field(creation, 'type');
  return (type.type === 'generic_type' ? type.firstChild : type).text.split('.').at(-1).trim();
}

function operator(operand) {
  const node = withoutParentheses(operand);
  if (node.type === 'array_access') return '[';
  return /^(binary|assignment|instanceof)_expression$/.test(node.type) ? field(node, 'operator').type : '_';
}

/** With the operator of the left operand, the fact shows which of two operators binds tighter. */
function operation(node) {
  const own = operator(node);
  return own !== '?:' && `operator ${operator(field(node, 'left') ?? field(node, 'array'))} ${own}`;
}

const namedType = (node) => `class ${field(node, 'name').text}`;
const method = (node) => `method ${plain(field(node, 'name'))}/${parameterCount(node)}`;
const variable = (node) => field(node, 'name') && `variable ${plain(field(node, 'name'))}`;
const closure = (node) => `closure /${parameterCount(node)}`;

const DESCRIBE = {
  class_declaration: namedType,
  trait_declaration: namedType,
  interface_declaration: namedType,
  enum_declaration: namedType,
  record_declaration: namedType,
  annotation_type_declaration: namedType,
  class_body: (node) => !node.parent.type.endsWith('_declaration') && 'class ?',
  method_declaration: method,
  annotation_type_element_declaration: method,
  constructor_declaration: (node) => `constructor /${parameterCount(node)}`,
  method_invocation: (node) => `call ${calledName(node)}/${argumentCount(node)}`,
  explicit_constructor_invocation: (node) => `call ${field(node, 'constructor').type}/${argumentCount(node)}`,
  // Groovy passes the outer instance of `outer.new Inner()` as an argument.
  object_creation_expression: (node) =>
    `new ${createdType(node)}/${argumentCount(node) + Number(node.firstChild.type !== 'new')}`,

  closure,
  lambda_expression: closure,
  string_interpolation: (node) => field(node, 'parameters') && closure(node),
  string_literal: (node) => {
    const values = children(node).filter(isInterpolation).length;
    return values > 0 && `gstring /${values}`;
  },
  variable_declarator: (node) => node.parent.type === 'local_variable_declaration' && variable(node),
  resource: variable,
  cast_expression: (node) => `cast ${operator(field(node, 'value'))}`,
  binary_expression: operation,
  assignment_expression: operation,
  instanceof_expression: (node) => [operation(node), variable(node)],
  array_access: operation,
};

/** The kinds of fact that make up a file's structure. The others are details. */
export const STRUCTURE = new Set(['class', 'method', 'constructor', 'new', 'call']);

export function factsOf(root) {
  return root.descendantsOfType(Object.keys(DESCRIBE)).flatMap((node) => {
    const facts = [DESCRIBE[node.type](node)].flat().filter(Boolean);
    return facts.map((fact) => `${node.startPosition.row + 1} ${fact}`);
  });
}

/**
 * The facts that one side has more often than the other. Lines only say where to look: the two parsers start
 * some nodes at different tokens.
 */
export function differences(groovy, ours) {
  const withoutLine = (fact) => fact.slice(fact.indexOf(' ') + 1);
  const [onlyGroovy, onlyOurs] = unmatched(...unmatched(groovy, ours, String), withoutLine);
  return [...onlyGroovy.map((fact) => ({ side: 'Groovy', fact })), ...onlyOurs.map((fact) => ({ side: 'we', fact }))];
}

function unmatched(left, right, keyOf) {
  const open = new Map();
  for (const fact of left) {
    if (!open.has(keyOf(fact))) open.set(keyOf(fact), []);
    open.get(keyOf(fact)).push(fact);
  }
  const onlyRight = right.filter((fact) => !open.get(keyOf(fact))?.pop());
  return [[...open.values()].flat(), onlyRight];
}
