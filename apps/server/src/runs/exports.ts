import { InputError } from '@snpfront/core';
import {
  EXPORT_FORMATS,
  exportObstacle,
  openReference,
  writeExport,
  type ExportContext,
  type ExportFormat,
} from '@snpfront/formats';
import { writeExportOnThread } from '@snpfront/threads';
import { batched } from '../graphql/batched';
import type { OutgoingFile } from '../http/send-file';
import { findReference } from '../libraries/references';
import { PRODUCT_VERSION } from '../product-version';
import type { Context } from '../services';
import { FEW_MARKERS } from './run-plans';

const FORMAT_NAMES = Object.keys(EXPORT_FORMATS) as ExportFormat[];

export interface ExportChoice {
  format: ExportFormat;
  flankLength?: number;
}

/** Markers of a library version that the caller has reached by right. */
export interface Exportable extends Pick<ExportContext, 'settings' | 'solution' | 'front'> {
  libraryVersionId: string;
  /** The file's name, up to its format. */
  stem: string;
}

export interface Download {
  format: ExportFormat;
  url: string;
  obstacle: string | null;
}

/** From a download's `format` and `flankLength` parameters. */
export function exportChoiceOf({ searchParams }: URL): ExportChoice {
  const asked = searchParams.get('format') ?? 'csv';
  const format = FORMAT_NAMES.find((name) => name === asked);
  if (!format) {
    throw new InputError(`There is no format "${asked}". Use ${FORMAT_NAMES.join(', ')}.`);
  }
  const flankLength = searchParams.get('flankLength');
  return { format, flankLength: flankLength ? Number(flankLength) : undefined };
}

const flankSourcesOf = batched(async ({ db }, versionIds: readonly string[]) => {
  const versions = await db.libraryVersion.findMany({
    where: { id: { in: [...new Set(versionIds)] } },
    include: { library: { select: { reference: { select: { libraryId: true } } } } },
  });
  return versionIds.map((id) => {
    const version = versions.find((candidate) => candidate.id === id);
    return { hasFlanks: !!version?.hasFlanks, hasReference: !!version?.library.reference };
  });
});

/** Every format of the download route at `path`, with what keeps it from being written. */
export async function listDownloads(
  context: Context,
  {
    path,
    libraryVersionId,
    hasFront,
  }: { path: string; libraryVersionId: string; hasFront: boolean },
): Promise<Download[]> {
  const sources = await flankSourcesOf(context, libraryVersionId);
  return FORMAT_NAMES.map((format) => ({
    format,
    url: `${path}?format=${format}`,
    obstacle: exportObstacle(format, { ...sources, hasFront }),
  }));
}

/** For `sendFile`. Checks no access. */
export async function exportMarkers(
  context: Context,
  { libraryVersionId, stem, ...markers }: Exportable,
  { format, flankLength }: ExportChoice,
): Promise<OutgoingFile> {
  const { kind, extension, mediaType } = EXPORT_FORMATS[format];
  const version = await context.db.libraryVersion.findUniqueOrThrow({
    where: { id: libraryVersionId },
    include: { library: true },
  });
  const { species, build, sha256, libraryId } = version;
  const library = await context.loadLibrary(libraryVersionId);
  const source = { name: version.library.name, species, build, sha256 };
  const given = { ...markers, library, source, flankLength, version: PRODUCT_VERSION };
  const fasta = kind === 'order' ? await findReference(context.db, libraryId) : null;
  const content =
    library.position.length > FEW_MARKERS
      ? writeExportOnThread(format, given, fasta, { niceness: context.tuning.niceness })
      : writeExport(format, {
          ...given,
          reference: fasta ? await openReference(fasta.file, fasta.index) : undefined,
        });
  const suffix = kind === 'panel' ? '' : `-${kind === 'order' ? format : kind}`;
  return { name: `${stem}${suffix}.${extension}`, mediaType, content };
}
