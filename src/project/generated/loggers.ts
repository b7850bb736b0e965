import { binaryRef, type TypeRef, unknownRef, writtenRef } from '../declared.js';
import { annotationOn, type Draft, generatedField, nameIn, offerField } from './draft.js';

const COMMONS = 'org/apache/commons/logging/Log';
const JDK = 'java/util/logging/Logger';
const LOG4J = 'org/apache/log4j/Logger';
const LOG4J2 = 'org/apache/logging/log4j/Logger';
const SLF4J = 'org/slf4j/Logger';

/** The binary name of the logger's class, by the annotation that adds it. */
export const GROOVY_LOGGERS: Readonly<Record<string, string>> = {
  'groovy.util.logging.Commons': COMMONS,
  'groovy.util.logging.Log': JDK,
  'groovy.util.logging.Log4j': LOG4J,
  'groovy.util.logging.Log4j2': LOG4J2,
  'groovy.util.logging.PlatformLog': 'java/lang/System$Logger',
  'groovy.util.logging.Slf4j': SLF4J,
};

export const LOMBOK_LOGGERS: Readonly<Record<string, string>> = {
  'lombok.extern.apachecommons.CommonsLog': COMMONS,
  'lombok.extern.flogger.Flogger': 'com/google/common/flogger/FluentLogger',
  'lombok.extern.java.Log': JDK,
  'lombok.extern.jbosslog.JBossLog': 'org/jboss/logging/Logger',
  'lombok.extern.log4j.Log4j': LOG4J,
  'lombok.extern.log4j.Log4j2': LOG4J2,
  'lombok.extern.slf4j.Slf4j': SLF4J,
  'lombok.extern.slf4j.XSlf4j': 'org/slf4j/ext/XLogger',
};

/** The annotations that add a logger of the class with this canonical name. */
export function annotationsAdding(className: string): string[] {
  const loggers = Object.entries({ ...GROOVY_LOGGERS, ...LOMBOK_LOGGERS });
  return loggers.flatMap(([annotation, logger]) => (logger === className.replaceAll('.', '/') ? annotation : []));
}

export function addGroovyLoggers(draft: Draft): void {
  for (const [annotation, logger] of Object.entries(GROOVY_LOGGERS)) {
    const values = annotationOn(draft, draft.header, annotation);
    if (!values) continue;
    const name = nameIn(values, 'value', 'log');
    const isCustom = values['loggingStrategy'] !== undefined || values['visibilityId'] !== undefined;
    if (name === undefined || isCustom) draft.incomplete.members = true;
    else offerField(draft, generatedField(draft.header, name, binaryRef(logger), ['private', 'static', 'final']));
  }
}

/** A declaration is `Logger Factory.method(…)`, or `Logger.method(…)` where the logger's class is its own factory. */
function customLogger(declaration: string | undefined): TypeRef {
  const [, declared, factory] = /^(?:([\w.$]+)\s+)?([\w.$]+)\.[\w$]+\(/.exec(declaration ?? '') ?? [];
  const name = declared ?? factory;
  return name ? writtenRef(name) : unknownRef('no lombok.config declares the logger of @CustomLog');
}

export function addLombokLogger(draft: Draft): void {
  const settings = draft.owner.file?.lombokSettings ?? {};
  const isOn = (annotation: string): boolean => annotationOn(draft, draft.header, annotation) !== undefined;
  const modifiers = settings['log.fieldIsStatic'] === 'false' ? ['private', 'final'] : ['private', 'static', 'final'];
  const offer = (type: TypeRef): void =>
    offerField(draft, generatedField(draft.header, settings['log.fieldName'] ?? 'log', type, modifiers));
  for (const [annotation, logger] of Object.entries(LOMBOK_LOGGERS)) if (isOn(annotation)) offer(binaryRef(logger));
  if (isOn('lombok.CustomLog')) offer(customLogger(settings['log.custom.declaration']));
}
