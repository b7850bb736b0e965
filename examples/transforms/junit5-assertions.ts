// One step of a migration, as an example. For the whole of it, run the built-in: jvmshift -t junit5 .
import { type Call, code, defineTransform } from 'jvmshift';
const [OLD, NEW] = ['org.junit.Assert', 'org.junit.jupiter.api.Assertions'];
const NAMES = /^(assert((Not)?(Equals|Same|Null)|ArrayEquals|True|False|Throws|That)|fail)$/;

export default defineTransform({
  name: 'junit5-assertions',
  mentions: [['junit', 'Assert']],
  transform(file, { j, types }) {
    const root = j(file.source);
    const imports = root.imports().filter(({ name, isStatic }) => isStatic && name.startsWith(`${OLD}.`));
    const isOld = (call: Call) => call.matches(`${OLD} *(..)`);
    const hasMessage = ({ name, arguments: [first, ...rest] }: Call) =>
      first && rest[/Equals|Same|Throws/.test(`${name}`) ? 1 : 0] && types.isSubtypeOf(first.staticType, 'String');
    const calls = root.calls().filter((call) => NAMES.test(`${call.name}`) && isOld(call) !== 'no');
    // The calls of a file share its static imports, so they move together or not at all.
    const isUnclear = (call: Call) => [isOld(call), hasMessage(call)].includes('unknown') || call.name === 'assertThat';
    const hard = calls.filter((call) => isUnclear(call) || !(call.receiver ?? imports.get()));
    if (hard.size() > 0) return hard.report('move this one by hand, and run again').toSource();
    root.node.change('JUnit 5 has these in Assertions, and takes the message last', () => {
      for (const { receiver } of calls) receiver?.replaceWith(receiver.importType(NEW));
      for (const call of calls.filter((call) => hasMessage(call) === 'yes').innermostFirst()) {
        call.addArgument(code`${call.arguments.slice(0, 1)}`);
        call.arguments[0]?.remove();
      }
      for (const imported of imports) imported.rename(imported.name.replace(OLD, NEW));
    });
    return root.removeImport(OLD).toSource();
  },
});
