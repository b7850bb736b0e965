import base from 'tree-sitter-java/grammar.js';
import { commaSeparated } from '../lists.js';

const variableName = ($) => choice($.identifier, $._reserved_identifier);

export default grammar(base, {
  name: 'java',

  rules: {
    import_declaration: ($, original) => choice(original, seq('import', 'module', $._name, ';')),

    constructor_body: ($) =>
      seq('{', repeat($.statement), optional(seq($.explicit_constructor_invocation, repeat($.statement))), '}'),

    switch_label: ($) =>
      choice(
        seq('case', choice(commaSeparated($.pattern), commaSeparated($.expression)), optional($.guard)),
        'default',
      ),

    type_pattern: ($) => seq(optional($.modifiers), $._unannotated_type, variableName($)),

    record_pattern: ($) =>
      seq(choice(variableName($), $.scoped_type_identifier, $.generic_type), $.record_pattern_body),

    record_pattern_component: ($) =>
      choice($.underscore_pattern, seq(optional($.modifiers), $._unannotated_type, variableName($))),

    spread_parameter: ($) =>
      seq(optional($.modifiers), $._unannotated_type, repeat($._annotation), '...', $.variable_declarator),
  },
});
