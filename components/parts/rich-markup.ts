import { parseRichText } from '../../src/plots/rich-text.ts';

const escaped = (text: string) => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Rich text as HTML. */
export const richMarkup = (source: string): string =>
  parseRichText(source)
    .map(({ text, shift }) => (shift ? `<${shift}>${escaped(text)}</${shift}>` : escaped(text)))
    .join('');
