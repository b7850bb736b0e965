import { commaList } from '../../lists.js';
import { anyWord } from './names.js';
import { PREC } from './precedence.js';
import { blockBrace } from './statements.js';

const MODIFIERS = `
  public protected private abstract static final def default strictfp synchronized native transient volatile non-sealed`
  .trim()
  .split(/\s+/);

/** The scanner keeps the name of each type that is open, to tell a constructor from a method with no return type. */
const typeDeclaration = ($, keyword, header, body) =>
  seq(optional($.modifiers), keyword, $._class_scope, header, field('body', body), $._scope_end);

const name = ($) => field('name', $.identifier);
const typeParameters = ($) => optional(field('type_parameters', $.type_parameters));
const interfaces = ($) => optional(field('interfaces', $.super_interfaces));
const permits = ($) => optional(field('permits', $.permits));

const returnType = ($) => seq($._return_type_ahead, field('type', $._unannotated_type));

const constant = ($) => alias($.field_declaration, $.constant_declaration);

export const declarations = {
  declaration: ($) => choice($.package_declaration, $.import_declaration, $._type_declaration),

  package_declaration: ($) => seq(optional($._annotations), 'package', $._name, $._terminator),

  import_declaration: ($) =>
    seq(
      optional($._annotations),
      'import',
      optional('static'),
      $._name,
      optional(choice(seq('.', $.asterisk), seq('as', field('alias', $.identifier)))),
      $._terminator,
    ),

  _type_declaration: ($) =>
    choice(
      $.class_declaration,
      $.trait_declaration,
      $.interface_declaration,
      $.enum_declaration,
      $.record_declaration,
      $.annotation_type_declaration,
    ),

  class_declaration: ($) => typeDeclaration($, 'class', $._class_header, $.class_body),

  trait_declaration: ($) => typeDeclaration($, seq($._trait_or_record_ahead, 'trait'), $._class_header, $.class_body),

  _class_header: ($) =>
    seq(name($), typeParameters($), optional(field('superclass', $.superclass)), interfaces($), permits($)),

  interface_declaration: ($) => typeDeclaration($, 'interface', $._interface_header, $.interface_body),

  _interface_header: ($) => seq(name($), typeParameters($), optional($.extends_interfaces), permits($)),

  enum_declaration: ($) => typeDeclaration($, 'enum', seq(name($), interfaces($)), $.enum_body),

  record_declaration: ($) =>
    typeDeclaration($, seq($._trait_or_record_ahead, 'record'), $._record_header, $.class_body),

  _record_header: ($) => seq(name($), typeParameters($), field('parameters', $.formal_parameters), interfaces($)),

  annotation_type_declaration: ($) => typeDeclaration($, '@interface', name($), $.annotation_type_body),

  class_body: ($) => seq(blockBrace, repeat($._class_body_declaration), '}'),

  _class_body_declaration: ($) => choice($._member, ';'),

  _member: ($) =>
    choice(
      $.field_declaration,
      $.method_declaration,
      $.constructor_declaration,
      $.compact_constructor_declaration,
      $.static_initializer,
      $.block,
      $._type_declaration,
    ),

  interface_body: ($) => seq('{', repeat(choice(constant($), $.method_declaration, $._type_declaration, ';')), '}'),

  annotation_type_body: ($) =>
    seq('{', repeat(choice(constant($), $.annotation_type_element_declaration, $._type_declaration, ';')), '}'),

  annotation_type_element_declaration: ($) =>
    seq(
      optional($.modifiers),
      returnType($),
      name($),
      '(',
      ')',
      choice(seq($._default_value, $._terminator), ';', $._signature_end),
    ),

  enum_body: ($) => seq('{', commaList($.enum_constant), optional($.enum_body_declarations), '}'),

  enum_body_declarations: ($) => repeat1($._class_body_declaration),

  enum_constant: ($) =>
    prec.right(
      seq(
        optional($.modifiers),
        $._enum_constant_ahead,
        name($),
        optional(field('arguments', $.argument_list)),
        optional(field('body', $.class_body)),
      ),
    ),

  method_declaration: ($) =>
    seq($._method_header, optional($.throws), choice(field('body', $.block), ';', $._signature_end)),

  // A method needs at least one of modifiers, type parameters and a return type.
  _method_header: ($) =>
    seq(
      choice(
        seq($.modifiers, optional(returnType($))),
        returnType($),
        seq(
          optional($.modifiers),
          field('type_parameters', $.type_parameters),
          optional($._annotations),
          optional(returnType($)),
        ),
      ),
      field('name', choice($.identifier, $.string_literal)),
      field('parameters', $.formal_parameters),
    ),

  constructor_declaration: ($) =>
    seq(
      optional(seq(optional($.modifiers), typeParameters($), $._constructor_ahead)),
      name($),
      field('parameters', $.formal_parameters),
      optional($.throws),
      field('body', $.constructor_body),
    ),

  compact_constructor_declaration: ($) =>
    seq(optional($.modifiers), $._constructor_ahead, name($), field('body', $.block)),

  constructor_body: ($) => seq('{', repeat(choice($.statement, $.explicit_constructor_invocation)), '}'),

  explicit_constructor_invocation: ($) =>
    prec(
      PREC.CALL + 1,
      seq(field('constructor', choice($.this, $.super)), field('arguments', $.argument_list), $._terminator),
    ),

  // Leading annotations are a rule of their own because they may turn out to belong to a package or an import.
  modifiers: ($) =>
    prec.right(
      choice($._annotations, seq(optional($._annotations), $._modifier, repeat(choice($._modifier, $._annotation)))),
    ),

  _modifier: ($) => choice(...MODIFIERS, seq($._sealed_ahead, 'sealed')),

  _annotations: ($) => prec.right(repeat1($._annotation)),

  annotation: ($) => prec(1, seq('@', field('name', $._name), field('arguments', $.annotation_argument_list))),

  element_value_pair: ($) => prec(PREC.CALL, seq(field('key', anyWord($)), '=', field('value', $._element_value))),

  // `@A(b = 1)` is a pair, not an assignment.
  _element_value: ($) => prec(1, choice($.expression, $._annotation)),
};
