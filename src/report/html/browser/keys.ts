import { byId, element, fill } from './dom.js';

export type Shortcut = readonly [key: string, meaning: string, action: () => void];

function isTyping({ target }: KeyboardEvent): boolean {
  return target instanceof Element && target.matches('input[type=search], select');
}

/** Makes the keys work, and lists them in the help. */
export function bindKeys(shortcuts: readonly Shortcut[]): void {
  const help = byId<HTMLDialogElement>('help');
  const all: Shortcut[] = [...shortcuts, ['?', 'Show these keys', () => help.showModal()]];
  byId('open-help').onclick = () => help.showModal();
  fill(
    byId('keys'),
    all.flatMap(([key, meaning]) => [element('dt', {}, [element('kbd', {}, [key])]), element('dd', {}, [meaning])]),
  );
  addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || help.open || isTyping(event)) return;
    const [, , action] = all.find(([key]) => key === event.key) ?? [];
    if (!action) return;
    event.preventDefault();
    action();
  });
}
