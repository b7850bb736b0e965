/** Node types that play one role, in either language. */

export const TYPE_DECLARATIONS: readonly string[] = [
  'class_declaration',
  'interface_declaration',
  'enum_declaration',
  'record_declaration',
  'annotation_type_declaration',
  'trait_declaration',
];

export const METHOD_DECLARATIONS: readonly string[] = ['method_declaration', 'annotation_type_element_declaration'];

export const CONSTRUCTOR_DECLARATIONS: readonly string[] = [
  'constructor_declaration',
  'compact_constructor_declaration',
];

export const FIELD_DECLARATIONS: readonly string[] = ['field_declaration', 'constant_declaration'];

export const ANNOTATIONS: readonly string[] = ['annotation', 'marker_annotation'];

export const COMMENTS: readonly string[] = ['line_comment', 'block_comment'];

export const LAMBDAS: readonly string[] = ['lambda_expression', 'closure'];

/** What a `return` leaves. */
export const FUNCTIONS: readonly string[] = ['method_declaration', ...CONSTRUCTOR_DECLARATIONS, ...LAMBDAS];

/** Nodes whose children are a run of statements. */
export const STATEMENT_LISTS: readonly string[] = [
  'program',
  'block',
  'constructor_body',
  'closure',
  'switch_block_statement_group',
];

/** Nodes whose children are a run of members. */
export const MEMBER_LISTS: readonly string[] = [
  'class_body',
  'interface_body',
  'enum_body_declarations',
  'annotation_type_body',
];

/** Nodes whose code runs at another time than the code around them. */
export const DEFERRED: readonly string[] = [...FUNCTIONS, ...MEMBER_LISTS];

export const LOOPS: readonly string[] = ['while_statement', 'do_statement', 'for_statement', 'enhanced_for_statement'];

export const TRY_STATEMENTS: readonly string[] = ['try_statement', 'try_with_resources_statement'];

export const WRITES: readonly string[] = ['assignment_expression', 'update_expression'];

export const INTEGER_LITERALS: readonly string[] = [
  'decimal_integer_literal',
  'hex_integer_literal',
  'octal_integer_literal',
  'binary_integer_literal',
];
