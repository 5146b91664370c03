import type { MarkerOptionsFields } from '@snpfront/api-client';
import {
  applyChanges,
  changesOfEdit,
  coverageIn,
  isInPanel,
  type MarkerEdit,
  type PanelDraft,
} from '@snpfront/core';
import type { Forecast } from './live-panel';

/** What an edit of the selected marker will do. Without a neighbourhood, the server's last figures stand. */
export function forecastEdit(
  draft: PanelDraft,
  options: MarkerOptionsFields,
  edit: MarkerEdit,
): Forecast {
  const changes = changesOfEdit(draft, edit, String);
  const direction = Number(isInPanel(changes[0].to)) - Number(isInPanel(changes[0].from));
  const standIn = options.standIns.find(({ row }) => edit.kind === 'SWAP' && row === edit.standIn);
  const { neighbourhood, marker } = options;
  const coverageChange = neighbourhood
    ? coverageIn(neighbourhood, applyChanges(draft, changes).rows) -
      coverageIn(neighbourhood, draft.rows)
    : (standIn?.coverageChange ?? direction * Math.abs(options.coverageChange ?? 0));
  return {
    changes,
    coverageChange,
    costChange: direction * marker.cost + (standIn?.marker.cost ?? 0),
  };
}
