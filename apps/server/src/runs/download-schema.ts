import { EXPORT_FORMATS } from '@snpfront/formats';
import { builder } from '../graphql/builder';
import type { Download } from './exports';

export const DownloadType = builder.objectRef<Download>('Download').implement({
  description: 'A file about a set of markers.',
  fields: (t) => {
    const detail = (name: 'label' | 'kind' | 'extension', description: string) =>
      t.string({ description, resolve: ({ format }) => EXPORT_FORMATS[format][name] });
    return {
      format: t.exposeString('format', { description: "The format's name, such as csv." }),
      label: detail('label', 'The format in words.'),
      kind: detail('kind', 'What it holds: panel, order, front or report.'),
      extension: detail('extension', "The file's extension, without the dot."),
      url: t.exposeString('url', {
        description:
          'A path on this server; it needs the same sign-in. For an order sheet, `&flankLength=N` may follow.',
      }),
      obstacle: t.exposeString('obstacle', {
        nullable: true,
        description: 'Why it cannot be written, and what to do; null if it can.',
      }),
    };
  },
});
