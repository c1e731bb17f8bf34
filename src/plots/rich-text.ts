/** Labels mark subscripts and superscripts as TeX does: `x_j`, `h_{j−k}`, `F^{−1}`. A backslash escapes. */
export interface Run {
  text: string;
  shift?: 'sub' | 'sup';
  /** How far a superscript moves back to stand over the subscript before it, in its own em. */
  back?: number;
}

const CHARACTER_WIDTH = 0.5;
const TOKEN = /\\(.)|([_^])(?:\{([^}]*)\}|(\S))|([^\\_^]+|.)/gsu;

export function parseRichText(source: string): Run[] {
  const runs = Array.from(source.matchAll(TOKEN), ([, escaped, marker, group, single, plain]): Run => {
    if (!marker) return { text: escaped ?? plain };
    return { text: group ?? single, shift: marker === '_' ? 'sub' : 'sup' };
  });
  return runs.map((run, at) => {
    const below = run.shift === 'sup' && runs[at - 1]?.shift === 'sub' ? runs[at - 1].text : '';
    return below ? { ...run, back: CHARACTER_WIDTH * Math.min(below.length, run.text.length) } : run;
  });
}

/** Protects text that is not ours, such as a file name, from being read as markup. */
export const literal = (text: string): string => text.replace(/[\\_^]/g, '\\$&');

/** For places that cannot shift text: options, exports and accessible names. */
export const plainText = (source: string): string =>
  parseRichText(source)
    .map(({ text, shift }) => {
      if (!shift) return text;
      return `${shift === 'sub' ? '_' : '^'}${text.length > 1 ? `(${text})` : text}`;
    })
    .join('');
