import type { Figure } from '../figure.ts';
import { fallbackNote, readLink } from '../link.ts';
import { LiveFigure } from '../live-figure.ts';
import type { ModelRunner } from '../model-runner.ts';
import type { Values } from '../parameters/parameter.ts';
import { defaultsOf } from '../values.ts';
import { Address } from './address.ts';
import { bindPresets, bindResultButtons } from './buttons.ts';
import { bindControls } from './controls.ts';
import { Display } from './display.ts';
import { Notes } from './notes.ts';
import { bindSounds } from './sounds.ts';
import { bindTools } from './tools.ts';

/** A figure on a page: its server-rendered markup, wired to its state. */
export class FigureView {
  readonly root: HTMLElement;
  readonly live: LiveFigure;
  readonly display: Display;
  readonly address: Address;
  readonly notes: Notes;
  /** The defaults, and over them whatever the chapter's tag sets. */
  private readonly start: Values;

  constructor(root: HTMLElement, figure: Figure, runner: ModelRunner) {
    this.root = root;
    this.start = { ...defaultsOf(figure), ...JSON.parse(root.dataset.start ?? '{}') };
    const live = (this.live = new LiveFigure(figure, runner));
    this.display = new Display(root, live);
    this.address = new Address(live, this.start, 'alone' in root.dataset);
    this.notes = new Notes(root);
    bindControls(root, live);
    bindPresets(root, live);
    bindResultButtons(root, live);
    bindSounds(root, live, this.notes);
    bindTools(this);
    this.openLink();
    live.on('change', () => this.address.write());
  }

  reset(): void {
    this.root.dispatchEvent(new Event('figure-reset'));
    this.live.set(this.start);
  }

  /** Resolves once the newest values have been drawn, or have failed. */
  async settled(): Promise<void> {
    if (this.root.dataset.state === 'busy')
      await new Promise((resolve) => this.live.once('settled', resolve));
  }

  private openLink(): void {
    const { live, notes } = this;
    const link = readLink(live.figure, new URLSearchParams(location.search), this.start, this.address.prefix);
    link.notes.forEach((note, index) => notes.show(`link ${index}`, note));
    live.on('refuse', (name, cause) => {
      const { label } = live.figure.parameters[name];
      if (!live.outcome && live.values[name] === link.values[name])
        notes.show(name, fallbackNote(label, cause));
      else if (!this.root.querySelector(`[name="${name}"][aria-invalid=true]`)) notes.show(name, cause);
    });
    live.set(link.values);
  }
}
