import { commaSeparated, separated } from '../../lists.js';
import { declaredVariables, variableHead } from './variables.js';

// Where a closure could start too, as after `if (a)`, this brace wins.
export const blockBrace = alias(token(prec(1, '{')), '{');

const condition = ($) => field('condition', $.parenthesized_expression);

/** The scanner keeps track of switches, because `yield` is a keyword only inside one that has a value. */
const scopedSwitch = ($, scope) => seq(scope, 'switch', condition($), field('body', $.switch_block), $._scope_end);

export const statements = {
  program: ($) => seq(optional($.shebang), repeat(choice($.statement, $.declaration, $.method_declaration))),

  statement: ($) =>
    choice(
      $.expression_statement,
      $.local_variable_declaration,
      $.labeled_statement,
      $.if_statement,
      $.while_statement,
      $.do_statement,
      $.for_statement,
      $.enhanced_for_statement,
      $.assert_statement,
      $.break_statement,
      $.continue_statement,
      $.return_statement,
      $.yield_statement,
      $.throw_statement,
      $.synchronized_statement,
      $.try_statement,
      $.try_with_resources_statement,
      alias($.switch_statement, $.switch_expression),
      alias($.bare_block, $.block),
      ';',
    ),

  _terminator: ($) => choice(';', $._statement_end),

  _statements: ($) => repeat1($.statement),

  block: ($) => seq(blockBrace, optional($._statements), '}'),

  // Only what follows the braces tells a block on its own from a closure that is called: `{ … }()`.
  bare_block: ($) => seq('{', optional($._statements), '}', $._block_end),

  _body: ($) => choice($.block, $.statement),

  expression_statement: ($) =>
    seq(choice($._statement_expression, alias($.announced_command, $.method_invocation)), $._terminator),

  labeled_statement: ($) => seq($.identifier, ':', $.statement),

  if_statement: ($) =>
    prec.right(
      seq(
        'if',
        condition($),
        field('consequence', $._body),
        optional(seq(optional(alias($._semicolon_before_else, ';')), 'else', field('alternative', $._body))),
      ),
    ),

  while_statement: ($) => seq('while', condition($), field('body', $._body)),

  do_statement: ($) => seq('do', field('body', $._body), 'while', condition($), $._terminator),

  for_statement: ($) => seq('for', '(', $._for_control, field('body', $._body)),

  _for_control: ($) =>
    seq(
      choice(
        field('init', alias($.loop_variables, $.local_variable_declaration)),
        seq(optional(commaSeparated(field('init', $.expression))), ';'),
      ),
      optional(field('condition', $.expression)),
      ';',
      optional(commaSeparated(field('update', $.expression))),
      ')',
    ),

  loop_variables: ($) => seq(declaredVariables($, $._loop_type_ahead), ';'),

  enhanced_for_statement: ($) => seq('for', '(', $._for_each_control, field('body', $._body)),

  _for_each_control: ($) =>
    seq(
      optional(seq(field('index', alias($.loop_index, $.formal_parameter)), ',')),
      optional(variableHead($, $._loop_type_ahead)),
      prec(1, seq(field('name', $.identifier), choice('in', ':'))),
      field('value', $.expression),
      ')',
    ),

  loop_index: ($) =>
    choice(prec(1, field('name', $.identifier)), seq(variableHead($, $._loop_type_ahead), field('name', $.identifier))),

  assert_statement: ($) => seq('assert', $.expression, optional(seq(choice(':', ','), $.expression)), $._terminator),

  break_statement: ($) => seq('break', optional($.identifier), $._terminator),

  continue_statement: ($) => seq('continue', optional($.identifier), $._terminator),

  return_statement: ($) => seq('return', optional($._argument_value), $._terminator),

  yield_statement: ($) => seq($._yield_ahead, 'yield', $.expression, $._terminator),

  throw_statement: ($) => seq('throw', $.expression, $._terminator),

  synchronized_statement: ($) => prec(1, seq('synchronized', $.parenthesized_expression, field('body', $.block))),

  try_statement: ($) => seq('try', field('body', $.block), repeat($.catch_clause), optional($.finally_clause)),

  catch_formal_parameter: ($) => seq(optional($.modifiers), optional($.catch_type), field('name', $.identifier)),

  resource_specification: ($) => seq('(', separated($.resource, $._resource_end), optional($._resource_end), ')'),

  _resource_end: ($) => choice($._terminator, seq($._statement_end, ';')),

  resource: ($) =>
    choice(
      seq(optional(variableHead($, $._local_type_ahead)), field('name', $.identifier), '=', field('value', $._value)),
      $.identifier,
      $.field_access,
    ),

  switch_statement: ($) => scopedSwitch($, $._switch_statement_scope),

  switch_expression: ($) => scopedSwitch($, $._switch_value_scope),

  switch_block_statement_group: ($) => prec.right(seq(repeat1(seq($.switch_label, ':')), optional($._case_body))),

  switch_rule: ($) => seq($.switch_label, '->', $._switch_rule_scope, $._case_body),

  // `default` after a statement starts the next label; it is not a modifier.
  _case_body: ($) => prec.left(1, repeat1($.statement)),

  switch_label: ($) =>
    choice(
      seq('case', commaSeparated(seq(optional($._at_case_value), choice($.expression, $.spread_expression)))),
      prec(1, 'default'),
    ),
};
