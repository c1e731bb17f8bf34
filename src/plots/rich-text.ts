/** Labels mark subscripts and superscripts as TeX does: `x_j`, `h_{j−k}`, `F^{−1}`. A backslash escapes. */
export interface Run {
  text: string;
  shift?: 'sub' | 'sup';
}

const TOKEN = /\\(.)|([_^])(?:\{([^}]*)\}|(\S))|([^\\_^]+|.)/gsu;

export function parseRichText(source: string): Run[] {
  return Array.from(source.matchAll(TOKEN), ([, escaped, marker, group, single, plain]): Run => {
    if (!marker) return { text: escaped ?? plain };
    return { text: group ?? single, shift: marker === '_' ? 'sub' : 'sup' };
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
