/** Where an object may go next within one file: into variables, arrays and collections, and out of them again. */

import { propertyOf } from '../../groovy-properties.js';
import { argumentsOf, type FieldInfo, kinds, type MethodInfo, nameText, type Node, parametersOf } from 'jvmshift';
import type { Types } from 'jvmshift';
import { possibleTargets } from '../../resolutions.js';

/** A way out of the file: other files can read the member, or the object is handed to a parameter of theirs. */
export type Exit =
  | { readonly kind: 'member'; readonly member: FieldInfo | MethodInfo }
  | { readonly kind: 'parameter'; readonly method: MethodInfo; readonly index: number };

export interface Step {
  /** Expressions that may be the object, or hold it. */
  readonly next: readonly Node[];
  readonly exits?: readonly Exit[];
}

const NOWHERE: Step = { next: [] };
const PASSING_ON = [
  'parenthesized_expression',
  'cast_expression',
  'field_access',
  'array_initializer',
  'array_creation_expression',
  'array_literal',
  'map_item',
  'map_literal',
  'spread_expression',
];

function joined(...steps: Step[]): Step {
  return { next: steps.flatMap(({ next }) => next), exits: steps.flatMap(({ exits = [] }) => exits) };
}

function to(node: Node | null | undefined): Step {
  return node ? { next: [node] } : NOWHERE;
}

export class Flow {
  readonly #stores = new Map<unknown, Step>();
  #callables: ReadonlyMap<MethodInfo | undefined, Node> | undefined;

  constructor(
    private readonly root: Node,
    private readonly types: Types<Node>,
  ) {}

  from(value: Node): Step {
    const { parent, fieldName } = value;
    if (!parent) return NOWHERE;
    if (parent.is(PASSING_ON)) return to(parent);
    switch (parent.type) {
      case 'ternary_expression':
        return fieldName === 'condition' ? NOWHERE : to(parent);
      case 'binary_expression':
        return this.#throughOperator(parent);
      case 'array_access':
        return fieldName === 'array' ? to(parent) : NOWHERE;
      case 'assignment_expression':
        return fieldName === 'right' ? joined(to(parent), this.#into(parent.field('left'))) : NOWHERE;
      case 'variable_declarator':
      case 'formal_parameter':
      case 'enhanced_for_statement':
      case 'instanceof_expression':
        return this.#into(parent.field('name'));
      case 'method_invocation':
        return joined(to(parent), fieldName === 'object' ? this.#intoFunctionsOf(parent) : NOWHERE);
      case 'argument_list':
        return parent.parent ? this.#passed(value, parent.parent) : NOWHERE;
      case 'lambda_expression':
        return to(parent);
      case 'yield_statement':
        return to(parent.closest('switch_expression'));
      case 'return_statement':
        return this.#returned(parent);
      case 'expression_statement':
        return this.#asResult(parent);
      default:
        return NOWHERE;
    }
  }

  #throughOperator(expression: Node): Step {
    const operator = expression.language === 'groovy' ? expression.field('operator')?.text : undefined;
    if (operator === '<<') return joined(to(expression), this.#into(expression.field('left')));
    return operator === '?:' ? to(expression) : NOWHERE;
  }

  /** A rule of a switch yields its expression, and in Groovy so may any statement that ends a block. */
  #asResult(statement: Node): Step {
    const isGroovy = statement.language === 'groovy';
    if (statement.parent?.type === 'switch_rule') return to(statement.closest('switch_expression'));
    return isGroovy && (!statement.next || statement.next.fieldName === 'alternative')
      ? this.#returned(statement)
      : NOWHERE;
  }

  #returned(statement: Node): Step {
    const enclosing = statement.closest(kinds.FUNCTIONS);
    if (enclosing?.type !== 'method_declaration') return to(enclosing);
    return this.#once(enclosing, () => {
      const name = nameText(enclosing.field('name')) ?? '';
      const lowered = name.replace(/^get(.)/, (_, first: string) => first.toLowerCase());
      const words = statement.language === 'groovy' ? new Set([name, lowered, propertyOf(name)?.name ?? name]) : [name];
      const next = [...words]
        .flatMap((word) => this.root.occurrences(word))
        .flatMap((word) => {
          if (word.parent?.is(['method_invocation', 'method_reference']))
            return word.fieldName === 'object' ? word : word.parent;
          return statement.language === 'groovy' && word.fieldName !== 'name' ? word : [];
        });
      const member = this.types.methodOf(enclosing);
      return { next, exits: member ? [{ kind: 'member', member }] : [] };
    });
  }

  /** The uses of a variable. A store into an element counts as one into its array. */
  #into(target: Node | null): Step {
    let name = target;
    while (name?.type === 'array_access') name = name.field('array');
    if (!name?.is(['identifier', 'field_access'])) return NOWHERE;
    const variable = this.types.variableOf(name);
    if (variable.kind === 'unknown') {
      const word = (name.field('field') ?? name).text;
      if (this.types.resolveTypeName(name.text, name)?.kind === 'class') return NOWHERE;
      return this.#once(word, () => ({ next: this.root.occurrences(word) }));
    }
    const { target: found } = variable;
    return this.#once(found, () => ({
      next: this.types.usesOf(found),
      exits: found.kind === 'field' ? [{ kind: 'member', member: found }] : [],
    }));
  }

  /** What a collection holds reaches the parameters of the functions that it is given. */
  #intoFunctionsOf(call: Node): Step {
    const functions = argumentsOf(call).filter((argument) => argument.is(['lambda_expression', 'closure']));
    const implicit = functions.flatMap((body) => (body.field('parameters') ? [] : body.occurrences('it')));
    return joined({ next: implicit }, ...functions.flatMap(parametersOf).map(({ nameNode }) => this.#into(nameNode)));
  }

  /** A method that is not in this file may keep its argument in the receiver, or give it back. */
  #passed(argument: Node, call: Node): Step {
    const kept = joined(to(call), this.#into(call.field('object')));
    const methods = possibleTargets(this.types.targetOf(call));
    const position = argumentsOf(call).indexOf(argument);
    const steps = methods.map((method): Step => {
      const index = Math.min(position, method.parameters.length - 1);
      const declaration = this.#declarationOf(method);
      if (!declaration) return joined(kept, { next: [], exits: [{ kind: 'parameter', method, index }] });
      return this.#into(parametersOf(declaration)[index]?.nameNode ?? null);
    });
    return methods.length > 0 ? joined(...steps) : kept;
  }

  #declarationOf(method: MethodInfo): Node | undefined {
    const declarations = (): Node[] => this.root.descendants(['method_declaration', 'constructor_declaration']);
    this.#callables ??= new Map(declarations().map((node) => [this.types.methodOf(node), node]));
    const declaration = this.#callables.get(method);
    return declaration?.field('body') ? declaration : undefined;
  }

  #once(key: unknown, find: () => Step): Step {
    const step = this.#stores.get(key) ?? find();
    this.#stores.set(key, step);
    return step;
  }
}
