import base from 'tree-sitter-groovy/grammar.js';
import { commands } from './rules/commands.js';
import { declarations } from './rules/declarations.js';
import { expressions } from './rules/expressions.js';
import { literals } from './rules/literals.js';
import { names, RESERVED_WORDS } from './rules/names.js';
import { paths } from './rules/paths.js';
import { statements } from './rules/statements.js';
import { types } from './rules/types.js';
import { variables } from './rules/variables.js';

// A rule that is used only under an alias has no leading underscore: the fields of a hidden rule would show on its
// parent too. Many hidden rules are there only so that several contexts share their states, which keeps the wasm small.
export default grammar(base, {
  name: 'groovy',

  // In the order of src/tokens.h, which says what each one means.
  externals: ($) => [
    $._statement_end,
    $._signature_end,
    $._block_end,
    $._juxtaposition,

    $._local_type_ahead,
    $._loop_type_ahead,
    $._return_type_ahead,
    $._constructor_ahead,
    $._enum_constant_ahead,
    $._keyword_key_ahead,
    $._trait_or_record_ahead,
    $._sealed_ahead,
    $._yield_ahead,
    $._command_ahead,
    $._inner_creation_ahead,
    $._cast_ahead,
    $._lambda_ahead,
    $._type_arguments_ahead,
    $._brace_before_parameters,
    $._brace_on_next_line,
    $._question_mark_before_list,
    $._semicolon_before_else,
    $._less_than,

    $._class_scope,
    $._switch_statement_scope,
    $._switch_value_scope,
    $._switch_rule_scope,
    $._scope_end,

    $._double_quoted_fragment,
    $._triple_single_quoted_fragment,
    $._triple_double_quoted_fragment,
    $._slashy_fragment,
    $._dollar_slashy_fragment,
    $._dollar,
    $._dollar_brace,
    $._dollar_brace_before_parameters,
    $._interpolated_name,
    $._interpolated_this,
    $._interpolated_dot,

    $._at_case_value,
    $._at_lambda_body,
    $._in_error_recovery,
  ],

  extras: ($) => [/\s/, /\\(\r\n?|\n)/, $.line_comment, $.block_comment],

  reserved: {
    global: () => RESERVED_WORDS,
    none: () => [],
  },

  supertypes: ($) => [
    $.expression,
    $.primary_expression,
    $.statement,
    $.declaration,
    $._literal,
    $._type,
    $._unannotated_type,
  ],

  inline: ($) => [$._name, $._simple_type, $._class_body_declaration, $._terminator, $._body, $._member_name],

  // `for (int i, j …` may go on as either kind of loop. Nothing else forks the parser.
  conflicts: ($) => [[$.loop_index, $.variable_declarator]],

  rules: {
    ...statements,
    ...declarations,
    ...variables,
    ...types,
    ...expressions,
    ...paths,
    ...commands,
    ...literals,
    ...names,
  },
});
