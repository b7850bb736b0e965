import { separated } from '../../lists.js';
import { anyWord } from './names.js';
import { PREC } from './precedence.js';

const binaryOperators = ($) => [
  [prec.right, PREC.CONDITIONAL, '?:'],
  [prec.right, PREC.IMPLICATION, '==>'],
  [prec.left, PREC.OR, '||'],
  [prec.left, PREC.AND, '&&'],
  [prec.left, PREC.BIT_OR, '|'],
  [prec.left, PREC.BIT_XOR, '^'],
  [prec.left, PREC.BIT_AND, '&'],
  [prec.left, PREC.REGEX, '=~ ==~'],
  [prec.left, PREC.EQUALITY, '== != === !== <=>'],
  [prec.left, PREC.RELATIONAL, '< <= > >= in !in', alias($._less_than, '<')],
  [prec.left, PREC.SHIFT, '<< >> >>>'],
  [prec.left, PREC.ADDITIVE, '+ -'],
  [prec.left, PREC.MULTIPLICATIVE, '* / %'],
  [prec.left, PREC.POWER, '**'],
];

const operator = (spellings, ...others) => {
  const tokens = [...spellings.split(' '), ...others];
  return field('operator', tokens.length > 1 ? choice(...tokens) : tokens[0]);
};

/** What a closure holds after its brace, and a GString after its `${`. */
export const closureBody = ($, plainOpener, openerBeforeParameters) =>
  seq(
    choice(
      plainOpener,
      seq(openerBeforeParameters, field('parameters', alias($.closure_parameters, $.formal_parameters))),
    ),
    optional($._statements),
    '}',
  );

export const expressions = {
  expression: ($) =>
    choice(
      $.primary_expression,
      $.assignment_expression,
      $.binary_expression,
      $.range_expression,
      $.instanceof_expression,
      $.ternary_expression,
      $.unary_expression,
      $.update_expression,
      $.cast_expression,
      $.lambda_expression,
      $.switch_expression,
    ),

  // `a -> b` is not an expression everywhere: it would take over `case a -> b`.
  _argument_value: ($) => prec.right(choice($.expression, alias($.short_lambda, $.lambda_expression))),

  _statement_expression: ($) => choice($.expression, $._command),

  _value: ($) => prec.right(choice($.expression, $._command, alias($.short_lambda, $.lambda_expression))),

  parenthesized_expression: ($) => seq('(', $._value, ')'),

  assignment_expression: ($) =>
    prec.right(
      PREC.ASSIGNMENT,
      seq(
        field(
          'left',
          choice(
            $.identifier,
            $.field_access,
            alias($.attribute_access, $.field_access),
            $.array_access,
            $.parenthesized_expression,
            $.this,
            $.super,
            alias($.assigned_tuple, $.variable_tuple),
          ),
        ),
        operator('= += -= *= /= %= **= &= |= ^= <<= >>= >>>= ?='),
        field('right', $._value),
      ),
    ),

  binary_expression: ($) =>
    choice(
      ...binaryOperators($).map(([associate, level, ...tokens]) =>
        associate(level, seq(field('left', $.expression), operator(...tokens), field('right', $.expression))),
      ),
    ),

  range_expression: ($) =>
    prec.left(PREC.SHIFT, seq(field('start', $.expression), operator('.. ..< <.. <..<'), field('end', $.expression))),

  instanceof_expression: ($) =>
    prec.left(
      PREC.RELATIONAL,
      seq(
        field('left', $.expression),
        operator('instanceof !instanceof'),
        field('right', $._type),
        optional(field('name', $.identifier)),
      ),
    ),

  ternary_expression: ($) =>
    prec.right(
      PREC.CONDITIONAL,
      seq(
        field('condition', $.expression),
        choice('?', alias($._question_mark_before_list, '?')),
        field('consequence', $.expression),
        ':',
        field('alternative', $.expression),
      ),
    ),

  // `-a ** b` is `-(a ** b)`, but `!a ** b` is `(!a) ** b`.
  unary_expression: ($) =>
    choice(
      prec(PREC.SIGN, seq(operator('+ -'), field('operand', $.expression))),
      prec(PREC.NOT, seq(operator('! ~'), field('operand', $.expression))),
    ),

  update_expression: ($) =>
    choice(
      prec(PREC.SIGN, seq(choice('++', '--'), $.expression)),
      prec(PREC.POSTFIX, seq($.expression, choice('++', '--'))),
    ),

  cast_expression: ($) =>
    choice(
      prec(PREC.CAST, seq($._cast_prefix, field('value', $.expression))),
      prec.left(PREC.RELATIONAL, seq(field('value', $.expression), 'as', field('type', $._type))),
    ),

  _cast_prefix: ($) => seq($._cast_ahead, '(', field('type', $._type), ')'),

  closure: ($) =>
    closureBody($, choice('{', alias($._brace_on_next_line, '{')), alias($._brace_before_parameters, '{')),

  lambda_expression: ($) => seq($._lambda_ahead, field('parameters', $.formal_parameters), $._lambda_tail),

  short_lambda: ($) => prec(1, seq(field('parameters', $.identifier), $._lambda_tail)),

  _lambda_tail: ($) => seq('->', optional($._at_lambda_body), field('body', choice($.block, $._value))),

  // To Groovy, `f(g x)` is the command `f` with the argument `(g x)`, which comes to the same call.
  argument_list: ($) => seq('(', optional(choice($._arguments, $._command)), ')'),

  // Groovy 2 overlooks a doubled comma.
  _arguments: ($) => seq(separated($._argument, seq(',', optional(','))), optional(',')),

  _argument: ($) => choice($._argument_value, $.map_item, $.spread_expression),

  spread_expression: ($) => seq('*', $.expression),

  map_item: ($) =>
    prec(
      PREC.COMMAND,
      seq(
        choice(field('key', choice($.primary_expression, '*')), seq($._keyword_key_ahead, field('key', anyWord($)))),
        ':',
        field('value', $._argument_value),
      ),
    ),
};
