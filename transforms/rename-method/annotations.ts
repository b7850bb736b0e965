/** Annotations in other classes that choose a method by its name: `@Delegate`, and Lombok's `@Cleanup`. */

import {
  annotationsOf,
  annotationValue,
  because,
  type ClassInfo,
  classOf,
  type MethodInfo,
  type MethodSet,
  type Obstacle,
  type ReadOnlyAnalysis,
  resolved,
  stringValue,
} from 'jvmshift';
import { isRenamed } from './renaming.js';

type Syntax = ReadOnlyAnalysis['root'];

export const CHOOSING_ANNOTATIONS = ['Delegate', 'Cleanup'];

const DECLARATIONS = ['field_declaration', 'local_variable_declaration', 'method_declaration'];
const SELECTING_ELEMENTS = ['includes', 'excludes', 'includeTypes', 'excludeTypes', 'types'];

/** The class of a variable, or of a method's result. */
function heldClass({ types }: ReadOnlyAnalysis, declaration: Syntax): ClassInfo | undefined {
  const variable = declaration.field('declarator')?.field('name');
  const type = variable ? resolved(types.variableOf(variable))?.type : types.methodOf(declaration)?.returnType;
  return type && classOf(type);
}

function selectorsOf(annotation: Syntax): Syntax[] {
  const values = SELECTING_ELEMENTS.flatMap((element) => annotationValue(annotation, element) ?? []);
  return values.flatMap((value) =>
    value.is(['array_literal', 'element_value_array_initializer']) ? value.namedChildren : value,
  );
}

/** Groovy also takes several names in one string. */
function listsName(selector: Syntax, name: string): boolean {
  return (stringValue(selector) ?? '').split(',').some((each) => each.trim() === name);
}

function methodsOfListed(file: ReadOnlyAnalysis, selector: Syntax, name: string): readonly MethodInfo[] {
  const written = selector.text.endsWith('.class') ? selector.text.slice(0, -'.class'.length) : selector.text;
  const type = selector.is('string_literal') ? undefined : file.types.resolveTypeName(written, selector);
  const info = type && classOf(type);
  return info ? file.allMethodsNamed(info, name) : [];
}

function whyDelegateDiffers(
  file: ReadOnlyAnalysis,
  annotation: Syntax,
  methods: readonly MethodInfo[],
  family: MethodSet,
): string | undefined {
  const changes = (method: MethodInfo): boolean => isRenamed({ family }, method);
  const selectors = selectorsOf(annotation);
  if (methods.some(changes) && selectors.some((selector) => listsName(selector, family.name)))
    return `@Delegate lists ${family.name} by name`;
  const parts = (listed: MethodInfo): boolean => {
    const matching = methods.filter(({ parameters }) => parameters.length === listed.parameters.length);
    return matching.length > 0 && matching.every((method) => changes(method) !== changes(listed));
  };
  const listed = selectors.flatMap((selector) => methodsOfListed(file, selector, family.name)).find(parts);
  return listed && `@Delegate pairs it by name with a method that keeps its name, as it lists ${listed.owner.name}`;
}

function isCleanedUpBy(annotation: Syntax, { name, parameters }: MethodInfo): boolean {
  const value = annotationValue(annotation);
  return parameters.length === 0 && name === (value ? stringValue(value) : 'close');
}

export function obstaclesInAnnotations(file: ReadOnlyAnalysis, family: MethodSet): Obstacle[] {
  const { name } = family;
  return CHOOSING_ANNOTATIONS.flatMap((word) => file.root.occurrences(word)).flatMap((word) => {
    const declaration = word.closest(DECLARATIONS);
    const annotation = declaration && annotationsOf(declaration).find((each) => each.field('name')?.contains(word));
    const info = annotation && heldClass(file, declaration);
    if (!annotation || !info) return [];
    const methods = file.allMethodsNamed(info, name);
    if (word.text === 'Delegate') {
      const reason = whyDelegateDiffers(file, annotation, methods, family);
      return reason ? because(reason, { line: lineOf(annotation) }) : [];
    }
    const isCalled = methods.some((method) => isRenamed({ family }, method) && isCleanedUpBy(annotation, method));
    return isCalled ? because(`@Cleanup calls ${name} by that name`, { line: lineOf(annotation) }) : [];
  });
}

function lineOf({ tree, start }: Syntax): number {
  return tree.lines.lineAt(start);
}
