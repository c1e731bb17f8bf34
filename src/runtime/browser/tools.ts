import { find, findAll } from '#dom';
import { copyText } from './dialog.ts';
import type { FigureView } from './figure-view.ts';

export const FILE_LEFT_OUT = 'It leaves out your own file, which stays on this device.';

async function copyLink({ root, address, notes }: FigureView): Promise<void> {
  const copied = await copyText(root, address.here());
  if (address.leavesOutFile)
    notes.show('copied', `${copied ? 'Link copied.' : 'This is the link.'} ${FILE_LEFT_OUT}`);
  else if (copied) notes.flash('Link copied.');
}

/** What each `data-tool` button does. The larger tools are fetched when first used. */
const tools: Record<string, (view: FigureView) => unknown> = {
  reset: (view) => view.reset(),
  link: copyLink,
};

export async function useTool(view: FigureView, name: string): Promise<void> {
  await tools[name](view);
}

export function bindTools(view: FigureView): void {
  const { root, address } = view;
  const menu = find<HTMLDetailsElement>(root, '.figure-menu');
  for (const button of findAll(root, '[data-tool]')) {
    button.addEventListener('click', () => {
      if (menu.contains(button)) find(menu, 'summary').focus();
      menu.open = false;
      void useTool(view, button.dataset.tool ?? '');
    });
  }
  menu.addEventListener('toggle', () => menu.querySelector('a')?.setAttribute('href', address.alone()));
  menu.addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape') return;
    menu.open = false;
    find(menu, 'summary').focus();
  });
  document.addEventListener('click', ({ target }) => (menu.open &&= menu.contains(target as Node)));
}
