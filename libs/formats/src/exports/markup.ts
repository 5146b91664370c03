/** HTML or SVG that is safe to write as it is. Only `markup` makes it. */
export class Markup {
  constructor(readonly text: string) {}
}

type Part = string | number | Markup | false | null | undefined | Part[];

function spell(part: Part): string {
  if (part instanceof Markup) return part.text;
  if (Array.isArray(part)) return part.map(spell).join('');
  if (typeof part === 'number') return String(Number(part.toFixed(2)));
  return (part || '')
    .replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`)
    .replace(/(?![\n\t])\p{Cc}/gu, ' ');
}

/** A template in which every string stays text. Numbers are coordinates, cut to two decimals. */
export function markup(fixed: TemplateStringsArray, ...parts: Part[]): Markup {
  return new Markup(fixed.map((text, index) => text + spell(parts[index])).join(''));
}
