import type { FileInfo } from '../../api/transform.js';
import type { FileScope } from '../../project/contracts.js';
import { isObject } from '../../project/model/forms.js';
import type { ClassInfo } from '../../project/model/model.js';
import { nameText } from '../../syntax/calls.js';
import { importParts, importsOf } from '../../syntax/declarations.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { classNameOf, InspectedFile, type QuestionApi } from '../inspected-file.js';
import { isInherited, marksOf, proseOf, spockAnnotationsOf } from './annotations.js';
import { blocksOf } from './blocks.js';
import type { Feature, FileSpecs, Mark, Specification } from './model.js';

const SPECIFICATION = 'spock.lang.Specification';
const FIXTURE_METHODS = ['setup', 'cleanup', 'setupSpec', 'cleanupSpec'];
const IGNORED_AS_REST: Mark = {
  kind: 'ignored',
  annotation: 'IgnoreRest',
  condition: null,
  reason: 'another feature has @IgnoreRest',
};

interface WrittenFeature extends Pick<Feature, 'name' | 'marks' | 'line' | 'blocks'> {
  readonly ignoresRest: boolean;
}

/** What one class of a specification's hierarchy has in its own source. */
interface OwnContent extends Pick<Specification, 'title' | 'narrative' | 'marks'> {
  readonly marksForSubclasses: readonly Mark[];
  readonly features: readonly WrittenFeature[];
  /** Whether a `Specification` that resolves to nothing is Spock's here. */
  readonly importsSpock: boolean;
}

function featuresIn(declaration: SyntaxNode, scope: FileScope): WrittenFeature[] {
  return (declaration.field('body')?.namedChildren ?? []).flatMap((method) => {
    const name = method.type === 'method_declaration' ? nameText(method.field('name')) : null;
    const blocks = name === null || FIXTURE_METHODS.includes(name) ? [] : blocksOf(method);
    if (name === null || blocks.length === 0) return [];
    const annotations = spockAnnotationsOf(method, scope);
    const ignoresRest = annotations.some((annotation) => annotation.name === 'IgnoreRest');
    return { name, marks: marksOf(annotations), line: method.line, blocks, ignoresRest };
  });
}

function ownContentOf(declaration: SyntaxNode, scope: FileScope): OwnContent {
  const annotations = spockAnnotationsOf(declaration, scope);
  const imports = importsOf(scope.tree.root).map(importParts);
  return {
    title: proseOf(annotations, 'Title'),
    narrative: proseOf(annotations, 'Narrative'),
    marks: marksOf(annotations),
    marksForSubclasses: marksOf(annotations.filter(isInherited)),
    features: declaration.language === 'groovy' ? featuresIn(declaration, scope) : [],
    importsSpock: imports.some(({ name, isWildcard }) => isWildcard && name === 'spock.lang'),
  };
}

/** A base class is parsed once, however many specifications extend it. */
const contentByClass = new WeakMap<ClassInfo, OwnContent | undefined>();

function cachedContentOf(info: ClassInfo, inspected: InspectedFile): OwnContent | undefined {
  if (!contentByClass.has(info)) contentByClass.set(info, inspected.readDeclaration(info, ownContentOf));
  return contentByClass.get(info);
}

/**
 * A class and its superclasses. `end` names where the chain stops: Spock's `Specification`, or a class that is missing.
 */
function superclassChainOf(info: ClassInfo): { classes: ClassInfo[]; end: string } | undefined {
  const classes = [info];
  for (let type = info.superclass; type && !isObject(type); type = classes.at(-1)?.superclass) {
    const base = type.kind === 'class' && type.name !== SPECIFICATION ? type.info : undefined;
    if (!base || classes.includes(base)) return { classes, end: classNameOf(type) };
    classes.push(base);
  }
  // Of a class in a file with a syntax error, the index may know only the name.
  const hidden = classes.find((base) => base.origin === 'source' && !base.place);
  return hidden && { classes: classes.slice(0, classes.indexOf(hidden)), end: hidden.name };
}

function statusOf(marks: readonly Mark[]): Feature['status'] {
  const certain = marks.filter(({ condition }) => condition === null);
  if (certain.some(({ kind }) => kind === 'ignored')) return 'ignored';
  if (certain.length > 0) return 'pending';
  return marks.length > 0 ? 'conditional' : 'active';
}

/** Spock renames feature methods, so none overrides another. `@IgnoreRest` reaches up the hierarchy and not down. */
function featuresOf(
  classes: readonly ClassInfo[],
  ofSpecification: readonly Mark[],
  inspected: InspectedFile,
): Feature[] {
  let isRestIgnored = false;
  const byClass = classes.map((owner, depth) => {
    const written = cachedContentOf(owner, inspected)?.features ?? [];
    isRestIgnored ||= written.some(({ ignoresRest }) => ignoresRest);
    return written.map(({ name, line, blocks, ignoresRest, marks: own }): Feature => {
      const marks = isRestIgnored && !ignoresRest ? [...own, IGNORED_AS_REST] : own;
      const inheritedFrom = depth === 0 ? null : inspected.originOf(owner);
      return { name, status: statusOf([...marks, ...ofSpecification]), marks, inheritedFrom, line, blocks };
    });
  });
  return byClass.reverse().flat();
}

/** When a base class is missing, only the class's own content can show that it is a specification. */
function looksLikeSpecification({ name, title, narrative, features }: Specification): boolean {
  return features.length > 0 || title !== null || narrative !== null || /Spec$/.test(name);
}

function hasContent({ title, narrative, features, unresolved }: Specification): boolean {
  return features.length > 0 || title !== null || narrative !== null || unresolved !== null;
}

function specificationOf(declaration: SyntaxNode, inspected: InspectedFile): Specification | undefined {
  const info = inspected.scope.classOf(declaration);
  const chain = info && superclassChainOf(info);
  if (!info || !chain) return undefined;
  const { classes, end } = chain;
  const [own, ...bases] = classes.map((owner) => cachedContentOf(owner, inspected));
  const topmost = bases.length > 0 ? bases.at(-1) : own;
  const isCertain = end === SPECIFICATION || (end === 'Specification' && topmost?.importsSpock === true);
  const broken = classes.find((owner) => owner.origin === 'source' && !cachedContentOf(owner, inspected));
  const marks = [...(own?.marks ?? []), ...bases.flatMap((base) => base?.marksForSubclasses ?? [])];
  const specification: Specification = {
    name: info.simpleName,
    qualifiedName: info.name,
    title: own?.title ?? null,
    narrative: own?.narrative ?? null,
    abstract: info.modifiers.has('abstract'),
    marks,
    unresolved: broken?.name ?? (isCertain ? null : end),
    line: declaration.line,
    features: featuresOf(classes, marks, inspected),
  };
  return (isCertain ? hasContent : looksLikeSpecification)(specification) ? specification : undefined;
}

/** The Spock specifications of the file that a transform is given. */
export function specsOf(file: FileInfo, api: QuestionApi): FileSpecs {
  if (file.language !== 'groovy') return { path: file.path, specifications: [] };
  const inspected = new InspectedFile(file, api);
  const subclasses = inspected.root.descendants('class_declaration').filter((node) => node.field('superclass'));
  return { path: file.path, specifications: subclasses.flatMap((node) => specificationOf(node, inspected) ?? []) };
}
