import { defineTransform } from 'jvmshift';

export default defineTransform({
  name: 'jenkins-step-argument',
  description: 'Rename a named argument of a pipeline step.',
  languages: ['groovy'],
  options: {
    step: { type: 'string', required: true, description: 'the name of the step' },
    from: { type: 'string', required: true, description: 'the old name of its argument' },
    to: { type: 'string', required: true, description: 'the new name' },
  },
  mentions: ({ step, from }) => [[step, from]],
  transform(file, { j }, { step, from, to }) {
    const root = j(file.source);
    // A shared library calls a step on its script, and the arguments may be written as a map.
    for (const callee of [step, `$SCRIPT.${step}`]) {
      for (const [open, close] of [
        ['(', ')'],
        ['([', '])'],
      ]) {
        const call = (name: string) => `${callee}${open}$$$BEFORE, ${name}: $VALUE, $$$AFTER${close}`;
        root.match(call(from)).replaceWith(call(to), `${step} now takes ${to} for ${from}`);
      }
    }
    return root.toSource();
  },
});
