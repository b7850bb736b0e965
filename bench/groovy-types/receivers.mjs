// Counts the receivers in Groovy code whose type jvmshift does not know. Run `npm run build` first.
import { relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { run } from '../../dist/index.js';
import { classpathOf } from '../jdk.mjs';

const USAGE = `usage: node bench/groovy-types/receivers.mjs [options] FOLDER...
  Each FOLDER is a project, of which the Groovy files below src/main are counted.
  --classpath LIST   jars and class folders, or a .txt file that holds the list (none)
  --causes N         list the N most frequent reasons (0)
  --list             list every receiver without a type`;

const MAIN_CODE = /(^|[\\/])src[\\/]main[\\/]/;

const ONLY_OBJECT = 'the type is only Object';

/** `this`, `super` and the name of a class always have a type, and so say nothing about attribution. */
function isValue(receiver, types) {
  const looksLikeClass = /^(\w+\.)*[A-Z]\w*$/.test(receiver.text) && types.variableOf(receiver).kind === 'unknown';
  const isClass = looksLikeClass && types.resolveTypeName(receiver.text, receiver) !== undefined;
  return !isClass && !/^(this|super)$/.test(receiver.text);
}

/** Each receiver of a method call in a project's main code, with the reason if it has no type. */
async function receiversIn(root, classpath) {
  const receivers = [];
  const transform = ({ absolutePath, source }, { j, types }) => {
    const path = relative(root, absolutePath);
    if (!MAIN_CODE.test(path)) return;
    for (const call of j(source).find('method_invocation')) {
      const receiver = call.field('object');
      if (!receiver || !isValue(receiver, types)) continue;
      const type = types.typeOf(receiver);
      const reason = type.name === 'java.lang.Object' ? ONLY_OBJECT : type.reason;
      receivers.push({ reason, place: reason && `${path}:${receiver.line}\t${receiver.text.replace(/\s+/g, ' ')}` });
    }
  };
  const transforms = [{ name: 'count-receivers', languages: ['groovy'], transform }];
  await run({ transforms, paths: [root], root, classpath, dry: true, cpus: 1, timeout: 3600 });
  if (receivers.length === 0) throw new Error(`${root}: no Groovy code below a folder src/main`);
  return receivers;
}

function printShare(name, receivers) {
  const share = (test) => `${((100 * receivers.filter(test).length) / receivers.length).toFixed(1)}%`;
  const unknown = share(({ reason }) => reason && reason !== ONLY_OBJECT);
  console.log(
    `${name}: ${receivers.length} receivers, ${unknown} unknown, ${share(({ reason }) => reason)} unknown or Object`,
  );
}

function printCauses(untyped, limit) {
  const counts = new Map();
  for (const { reason } of untyped) {
    const cause = reason.replace(/"[^"]*"|\b\w+(\.\w+)+\b|^\w+(\(\))?(?= is declared)/g, '…');
    counts.set(cause, (counts.get(cause) ?? 0) + 1);
  }
  const frequent = [...counts].sort((first, second) => second[1] - first[1]).slice(0, limit);
  for (const [cause, count] of frequent) console.log(`${String(count).padStart(7)}  ${cause}`);
}

try {
  const options = { classpath: { type: 'string' }, causes: { type: 'string' }, list: { type: 'boolean' } };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  if (positionals.length === 0) throw new Error(USAGE);
  const all = [];
  for (const folder of positionals) {
    const receivers = await receiversIn(resolve(folder), classpathOf(values.classpath));
    printShare(folder, receivers);
    all.push(...receivers);
  }
  if (positionals.length > 1) printShare('together', all);
  const untyped = all.filter(({ reason }) => reason);
  printCauses(untyped, Number(values.causes ?? 0));
  if (values.list) for (const { place, reason } of untyped) console.log(`${place}\t${reason}`);
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}
