import { find } from '#dom';
import type { FigureView } from '../figure-view.ts';

const SMALLEST_SCALE = 0.6;

/** Shrinks the controls, if there are many, until all of them fit beside the plots. */
function fitControls(root: HTMLElement): void {
  const controls = find(root, '.figure-controls');
  controls.style.fontSize = '';
  for (
    let scale = 0.95;
    scale >= SMALLEST_SCALE && controls.scrollHeight > controls.clientHeight + 1;
    scale -= 0.05
  ) {
    controls.style.fontSize = `${scale}em`;
  }
}

/** Makes a figure fill the window, with type and lines to match, until `until` is signalled. */
export function fillWindow({ root, live }: FigureView, until: AbortSignal): void {
  const { scrollY } = window;
  const fit = () => fitControls(root);
  let shown = '';
  const fitIfChanged = () => {
    const now = JSON.stringify(live.figure.visible?.(live.values) ?? {});
    if (now !== shown) fit();
    shown = now;
  };
  root.dataset.presenting = '';
  const observer = new ResizeObserver(fit);
  observer.observe(find(root, '.figure-stage'));
  live.on('change', fitIfChanged, until);
  until.addEventListener('abort', () => {
    observer.disconnect();
    delete root.dataset.presenting;
    find(root, '.figure-controls').style.fontSize = '';
    window.scrollTo({ top: scrollY });
  });
}

/** Browsers refuse without a click or a key, and some phones always. The figure fills the window even so. */
export async function setFullScreen(wanted: boolean): Promise<void> {
  if (wanted === !!document.fullscreenElement) return;
  await (wanted ? document.documentElement.requestFullscreen?.() : document.exitFullscreen())?.catch(
    () => undefined,
  );
}
