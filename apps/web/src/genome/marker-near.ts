import { firstAtLeast } from '@snpfront/core';
import { LANE_HEIGHTS, lanesOf, pixelOf, placeOf, type Scene } from './scene';

const REACH_PIXELS = 8;

/** The row of the marker at a point of the figure. In a track's lane, only its own count. */
export function markerNear(scene: Scene, left: number, top: number): number | null {
  const lane = Math.floor((top - lanesOf(scene).firstTrack) / LANE_HEIGHTS.track);
  const track = lane < 0 ? undefined : scene.tracks.at(lane)?.coverage;
  const { place } = track ?? scene.genome;
  const next = firstAtLeast(place, placeOf(scene, left));
  const distanceTo = (index: number) =>
    index >= 0 && index < place.length ? Math.abs(pixelOf(scene, place[index]) - left) : Infinity;
  const nearest = distanceTo(next) <= distanceTo(next - 1) ? next : next - 1;
  if (distanceTo(nearest) > REACH_PIXELS) return null;
  return track ? track.rows[nearest] : nearest;
}
