// The facts that facts.groovy prints for Groovy's tree, made of jvmshift's answers.

const oneLine = (text) => text.replace(/[\s\p{Cc}]+/gu, ' ').trim();

function typeName(type) {
  const raw = (type ?? 'Object').replace(/<.*>/, '').replace(/@\w+(\(.*\))? /g, '');
  return raw.split('.').at(-1).replaceAll(' ', '');
}

function ownName({ kind, name }) {
  return kind === 'script' ? '(script)' : (name ?? '(anonymous)');
}

function classFact(outline) {
  if (ownName(outline).startsWith('(')) return `class ${ownName(outline)}`;
  return `class ${outline.line} ${outline.name}: ${[...outline.extends, ...outline.implements].map(typeName).join(', ')}`;
}

function parameterFact({ type, varargs, name, default: value }) {
  return `${typeName(type)}${varargs ? '[]' : ''} ${name}${value === null ? '' : ' ='}`;
}

function memberFacts(owner, member) {
  const { kind, name, line, endLine, returnType, parameters } = member;
  if (!parameters) return owner.kind === 'script' ? [] : [`field ${ownName(owner)}: ${name}`];
  if (kind === 'initializer') return [];
  const head = kind === 'constructor' ? 'new' : `${typeName(returnType)} ${oneLine(name)}`;
  return [`method ${line}-${endLine} ${ownName(owner)}: ${head}(${parameters.map(parameterFact).join(', ')})`];
}

export function outlineFacts({ classes }) {
  return classes.flatMap((outline) => [
    classFact(outline),
    ...outline.members.flatMap((member) => memberFacts(outline, member)),
  ]);
}

function featureFact(specification, { name, blocks }) {
  const labels = blocks.map(({ label, description }) => oneLine(`${label} ${description ?? ''}`));
  const tables = blocks.flatMap(({ data }) => data).filter(({ kind }) => kind === 'table');
  const tableLines = tables.reduce((sum, { rows }) => sum + rows.length + 1, 0);
  return `feature ${specification.name}: ${oneLine(name)} [${labels.join('; ')}] ${tableLines}`;
}

export function featureFacts({ specifications }) {
  return specifications.flatMap((one) => one.features.map((feature) => featureFact(one, feature)));
}
