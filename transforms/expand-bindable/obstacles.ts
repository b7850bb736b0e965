import {
  accessorName,
  because,
  type ClassInfo,
  type Declaration,
  type FieldInfo,
  linearization,
  membersOf,
  missingSupertypeOf,
  type Obstacle,
  typeName,
  unsure,
} from 'jvmshift';
import { annotationMentions, hasAnnotation } from './annotations.js';
import { type Bean, classesAndTraitsOf } from './bean.js';

/** They change which fields are properties, or add methods before Groovy looks for what the class has. */
const RESHAPING = ['Immutable', 'ImmutableBase', 'RecordType', 'AutoImplement', 'Trait'];
const RESHAPING_OPTIONS = { SimpleStrategy: '@Builder', FIELDS: '@PackageScope' };

const SUPPORT_METHOD = /^(add|remove|fire|get)(Property|Vetoable)Change/;

/** A class's members are incomplete because of a generating annotation or a syntax error; this tells the second case. */
function isDamaged(info: ClassInfo): boolean {
  const declarations: Declaration[] = [info, ...info.fields, ...info.methods];
  return info.incomplete.members && declarations.every(({ annotations }) => annotations.length === 0);
}

/** A missing interface counts too, as it may be a trait. */
function missingSupertype({ info }: Bean): string | undefined {
  const damaged = linearization(info)
    .slice(1)
    .find((type) => type.info && isDamaged(type.info));
  const missing = missingSupertypeOf(info) ?? (damaged && `class ${damaged.name} does not parse`);
  return missing && `${missing}, and it may have the listener methods or a setter; supply its source or its jar`;
}

function reshapingAnnotation({ info, declaration }: Bean): string | undefined {
  const plain = RESHAPING.find((name) => hasAnnotation(info, name));
  const withOption = Object.entries(RESHAPING_OPTIONS).find(([word]) => annotationMentions(declaration, word));
  const annotation = plain ? `@${plain}` : withOption?.[1];
  return annotation && `${annotation} changes the properties or methods of the class`;
}

function mayGenerateSameMethods(field: FieldInfo, bean: ClassInfo): boolean {
  if (hasAnnotation(field, 'ListenerList')) return /(Property|Vetoable)ChangeListener/.test(typeName(field.type));
  if (!hasAnnotation(field, 'Delegate')) return false;
  const delegate = field.type.kind === 'class' ? field.type.info : undefined;
  const setters = bean.fields.map(({ name }) => accessorName('set', name));
  return (
    !delegate || membersOf(delegate).methods.some(({ name }) => SUPPORT_METHOD.test(name) || setters.includes(name))
  );
}

function rivalGenerator({ info }: Bean): string | undefined {
  const field = classesAndTraitsOf(info)
    .flatMap(({ fields }) => fields)
    .find((candidate) => mayGenerateSameMethods(candidate, info));
  return field && `an annotation on ${field.owner.simpleName}.${field.name} may generate the same methods`;
}

function splitProperty({ info }: Bean): string | undefined {
  const names = info.fields.map(({ name }) => name);
  const twice = names.find((name, index) => names.indexOf(name) !== index);
  return twice && `${twice} is declared twice, as a property and as a field`;
}

function foreignAnnotation({ annotations }: Bean): string | undefined {
  const doubtful = annotations.find(({ isCertain }) => !isCertain);
  return doubtful && `${doubtful.node.text} may be another library's; import it from groovy.beans by name`;
}

/** Why it is not known what Groovy generates for this class. */
export function obstacleTo(bean: Bean): Obstacle | undefined {
  const doubt = missingSupertype(bean) ?? foreignAnnotation(bean);
  if (doubt) return unsure(doubt);
  const reason = reshapingAnnotation(bean) ?? rivalGenerator(bean) ?? splitProperty(bean);
  return reason ? because(reason) : undefined;
}
